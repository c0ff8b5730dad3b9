// happy-dom sends an event up the plain tree, and shows every listener its first target. This gives it the rules of
// shadow trees: a path through slots, and a target that is the host for those outside.
import { shadowHost } from '../../../src/element/shadow-host.js';
import { define, hiddenMember, wrapGetter, wrapMethod } from './patch.js';

const paths = new WeakMap<Event, EventTarget[]>();

/** The events that are on their way. happy-dom calls `dispatchEvent` again for each stop. */
const travelling = new WeakSet<Event>();

const postponed = new WeakSet<Event>();

function hostAround(target: EventTarget | null | undefined): Element | undefined {
  return target instanceof Node ? shadowHost(target.getRootNode()) : undefined;
}

/** What `viewer` sees of `target`: the target itself, or the host of a shadow tree that the viewer is not in. */
function retarget(target: EventTarget | null, viewer: EventTarget | null | undefined): EventTarget | null {
  const host = hostAround(target);
  if (!host) return target;
  for (let around = hostAround(viewer); around; around = hostAround(around))
    if (around === host) return target;
  return retarget(host, viewer);
}

/** Vitest makes `defaultView` the global object, which is not the one that holds the listeners. */
function windowOf(page: Document): EventTarget | null {
  return (
    page.defaultView &&
    ((hiddenMember(page.documentElement, 'window') as Window | undefined) ?? page.defaultView)
  );
}

function nextStop(event: Event, first: Node, node: Node): EventTarget | null | undefined {
  if (node.nodeType === Node.DOCUMENT_NODE) return event.type === 'load' ? null : windowOf(node as Document);
  const host = shadowHost(node);
  if (host) return event.composed || node !== first.getRootNode() ? host : null;
  return (node as Partial<Element>).assignedSlot ?? node.parentNode;
}

function pathFrom(first: Node, event: Event, related: EventTarget | null): EventTarget[] {
  const path: EventTarget[] = [];
  let stop: EventTarget | null | undefined = first;
  while (stop) {
    // A move of the focus or the pointer within a shadow tree is not seen outside it.
    if (stop !== first && related && retarget(related, stop) === retarget(first, stop)) break;
    path.push(stop);
    stop = stop instanceof Node ? nextStop(event, first, stop) : null;
  }
  return path;
}

/** happy-dom makes the clicks of labels, and the `input` events of checkboxes and radio buttons, not composed. */
function shouldBeComposed(event: Event, target: Node): boolean {
  if (event.type === 'input')
    return target instanceof HTMLInputElement && /^(checkbox|radio)$/.test(target.type);
  return event.type === 'click' && event.bubbles && event instanceof MouseEvent;
}

function prepare(event: Event, target: Node): void {
  if (shouldBeComposed(event, target)) Object.defineProperty(event, 'composed', { value: true });
  const { relatedTarget = null } = event as Partial<FocusEvent>;
  paths.set(event, pathFrom(target, event, relatedTarget));
  if (!hostAround(relatedTarget)) return;
  Object.defineProperty(event, 'relatedTarget', {
    configurable: true,
    get: () => retarget(relatedTarget, event.currentTarget),
  });
}

/** To the listeners of a host, an event from within is at its target, so they hear it even if it does not bubble. */
function visitHosts(event: Event, target: Node): void {
  for (let host = hostAround(target); host && !event.cancelBubble; host = hostAround(host)) {
    if (!paths.get(event)?.includes(host)) return;
    Object.defineProperty(event, 'currentTarget', { value: host, configurable: true });
    host.dispatchEvent(event);
    Reflect.deleteProperty(event, 'currentTarget');
  }
}

/** happy-dom fires no `slotchange` for a new slot that has nodes from the start. */
function announceNewSlots(root: ShadowRoot): void {
  const known = new WeakSet<Element>();
  new MutationObserver(() => {
    for (const slot of root.querySelectorAll('slot')) {
      if (known.has(slot)) continue;
      known.add(slot);
      if (slot.assignedNodes().length) slot.dispatchEvent(new Event('slotchange', { bubbles: true }));
    }
  }).observe(root, { childList: true, subtree: true });
}

function retargetsEvents(): boolean {
  const host = document.createElement('div');
  const inner = host.attachShadow({ mode: 'open' }).appendChild(document.createElement('div'));
  let seen: EventTarget | null = null;
  host.addEventListener('probe', (event) => {
    seen = event.target;
  });
  inner.dispatchEvent(new Event('probe', { bubbles: true, composed: true }));
  return seen === host;
}

export function installEvents(): void {
  if (retargetsEvents()) return;
  wrapMethod(Node.prototype, 'dispatchEvent', (target, dispatch, event) => {
    if (!(target instanceof Node && event instanceof Event)) return dispatch(event);
    if (travelling.has(event)) {
      const result = dispatch(event);
      const isAtFirst = event.eventPhase === Event.AT_TARGET && target === paths.get(event)?.[0];
      if (isAtFirst && !event.bubbles) visitHosts(event, target);
      return result;
    }
    // A browser fires this later, and not in the middle of the update that has moved the nodes.
    if (event.type === 'slotchange' && !postponed.has(event)) {
      postponed.add(event);
      void Promise.resolve().then(() => target.dispatchEvent(event));
      return true;
    }
    prepare(event, target);
    travelling.add(event);
    try {
      return dispatch(event);
    } finally {
      travelling.delete(event);
    }
  });
  wrapMethod(Event.prototype, 'composedPath', (event, original) => paths.get(event)?.slice() ?? original());
  wrapGetter(Event.prototype, 'target', (event, first) =>
    retarget(first(), event.currentTarget ?? paths.get(event)?.at(-1)),
  );
  // Its own method leaves `cancelBubble` false.
  wrapMethod(Event.prototype, 'stopImmediatePropagation', (event, original) => {
    event.stopPropagation();
    original();
  });
  define(Event.prototype, 'isTrusted', { value: false });
  wrapMethod(Element.prototype, 'attachShadow', (_host, attach, init) => {
    const root = attach(init);
    announceNewSlots(root);
    return root;
  });
}
