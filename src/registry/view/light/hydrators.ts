// A framework that hydrates a server's HTML expects each tag to have the children that it wrote, and reports any other
// node as an error. But a component may have started before that, and put its output among them. React and Vue both
// read the name of an element just before its children, so that is when the component shows them what they expect.
// Neither has a public sign that it is hydrating. If the private ones here go, so does only this help.

interface Fiber {
  alternate: Fiber | null;
  memoizedState: { dehydrated?: unknown; isDehydrated?: boolean } | null;
  stateNode: { current: Fiber };
}

type VueInstance = { isMounted: boolean; vnode: { el: unknown } } | null;

/** Vue calls each of these with a component that it is about to set up. */
const VUE_HOOKS = '__VUE_INSTANCE_SETTERS__';

let isVueHydrating = false;

/** A component that is being set up has a node only if a server has written it. */
function noteVueInstance(instance: VueInstance): void {
  if (isVueHydrating || !instance?.vnode?.el || instance.isMounted) return;
  isVueHydrating = true;
  void Promise.resolve().then(() => {
    isVueHydrating = false;
  });
}

/** Call this for an element that has children of the page's. Vue does not look into one that has none. */
export function listenForVue(): void {
  if (!(VUE_HOOKS in globalThis))
    Reflect.defineProperty(globalThis, VUE_HOOKS, { value: [], writable: true });
  const hooks = Reflect.get(globalThis, VUE_HOOKS) as unknown[];
  if (!hooks.includes(noteVueInstance)) hooks.push(noteVueInstance);
}

function reactKey(node: Node, prefix: string): Fiber | undefined {
  const key = Object.keys(node).find((each) => each.startsWith(prefix));
  return key ? (Reflect.get(node, key) as Fiber | undefined) : undefined;
}

const fiberOf = (node: Node): Fiber | undefined => reactKey(node, '__reactFiber$');

/** Whether `node` stands between the comments of a `Suspense` or an `Activity` that React has yet to hydrate. */
function isInWaitingBoundary(node: Node): boolean {
  let closed = 0;
  for (let before = node.previousSibling; before; before = before.previousSibling) {
    const text = before.nodeType === Node.COMMENT_NODE ? (before as Comment).data : '';
    if (/^\/[$&]$/.test(text)) closed++;
    if (!/^[$&]/.test(text)) continue;
    const fiber = closed ? undefined : fiberOf(before);
    if (fiber?.memoizedState?.dehydrated && (fiber.alternate ?? fiber).memoizedState?.dehydrated) return true;
    closed = Math.max(0, closed - 1);
  }
  return false;
}

/** The elements that React has hydrated or made, which are not looked at again. */
const settled = /* @__PURE__ */ new WeakSet<Node>();

function awaitsReact(element: Element): boolean {
  if (settled.has(element)) return false;
  const path: Node[] = [];
  for (let node: Node | null = element; node; node = node.parentNode) {
    const root = node === element ? undefined : reactKey(node, '__reactContainer$');
    if (root) {
      if (root.stateNode?.current?.memoizedState?.isDehydrated || path.some(isInWaitingBoundary)) return true;
      if (fiberOf(element)) settled.add(element);
      return false;
    }
    path.push(node);
  }
  return false;
}

/** Whether a framework that reads the name of `element` now is about to hydrate it. */
export function isBeingHydrated(element: Element): boolean {
  return isVueHydrating || awaitsReact(element);
}

/** Calls `done` when the framework has been through the element's children. React may pause among them. */
export function afterHydration(element: Element, hasChildren: boolean, done: () => void): void {
  const check = (): void => {
    if (hasChildren && !fiberOf(element) && awaitsReact(element)) setTimeout(check, 10);
    else done();
  };
  queueMicrotask(check);
}

/** Getters for an element's names, which first call `onRead`. */
export function nameGetters<Host extends Element>(onRead: (element: Host) => void): PropertyDescriptorMap {
  const getter = (name: string): PropertyDescriptor => ({
    configurable: true,
    get(this: Host): unknown {
      onRead(this);
      return Reflect.get(HTMLElement.prototype, name, this);
    },
  });
  return { nodeName: getter('nodeName'), tagName: getter('tagName') };
}
