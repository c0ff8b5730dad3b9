// An element's first render in a root that a server wrote. `knockon/ssr/client` hydrates it, or Lit's own hydration
// support does. On a page with neither, the root is emptied and rendered afresh.
import { LitElement, type RootPart } from 'lit';
import { DEV_MODE } from '../../signals/dev-mode.js';
import { warn } from '../../signals/warn.js';
import { matches } from '../built-in.js';
import { noteEdits } from './edits.js';
import { CHILDREN_UNSEEN, hideChildren, showChildren } from './unseen-children.js';

/** The attribute that holds an element back until the element or framework around it has given it its properties. */
export const DEFERRED = 'defer-hydration';

/** The attribute that stands for the custom states until the element has its own. */
export const SERVER_STATES = 'hydrate-states';

/** Lit's renderer marks with this prefix each attribute that stands for a property of the internals. */
export const FROM_INTERNALS = 'hydrate-internals-';

/** The comment by which an element with no shadow root says that its children are its own render. */
export const LIGHT_ROOT = 'light-root';

/** A method by which an element takes as its own the nodes that it would otherwise make outside its template. */
export const ADOPT_NODES = /* @__PURE__ */ Symbol();

type Host = LitElement & { [ADOPT_NODES]?(root: ShadowRoot): void };

/** Filled in by `knockon/ssr/client`: makes the next render of `element` hydrate `root`, and returns what undoes that. */
export const hydration: { prepare?(element: LitElement, root: ShadowRoot): () => void } = {};

/** Whether the page has `@lit-labs/ssr-client/lit-element-hydrate-support.js`, which adds that member. */
export const litHasSupport = (): boolean => Object.hasOwn(LitElement, 'observedAttributes');

export const canHydrate = (): boolean => !!hydration.prepare || litHasSupport();

/** The part that Lit keeps on a root once it has rendered there. The name is the same in all its builds. */
export function rootPartOf(root: Node | undefined): RootPart | undefined {
  return (root as { _$litPart$?: RootPart } | undefined)?._$litPart$;
}

function isComment(node: Node | null, start: string): node is Comment {
  return node?.nodeType === Node.COMMENT_NODE && (node as Comment).data.startsWith(start);
}

const hasComment = (root: Node, start: string): boolean =>
  [...root.childNodes].some((node) => isComment(node, start));

/** The root that a server has rendered for the element, until it is hydrated. It may be closed, or the element itself. */
export function serverRootOf(
  element: Element,
  root: Node | undefined = element.shadowRoot ?? (element as LitElement).renderRoot,
): ShadowRoot | undefined {
  const isServed =
    root?.firstChild && !rootPartOf(root) && hasComment(root, root === element ? LIGHT_ROOT : 'lit-part');
  return isServed ? (root as ShadowRoot) : undefined;
}

/** `innerHTML`, Turbo and the like leave a server's template as a child, where it shows nothing but fills a slot. */
export function dropInertRoot({ firstElementChild: first }: Element): void {
  if (first && matches(first, 'template[shadowrootmode]')) first.remove();
}

/** HTML cannot spell an empty text node, yet Lit writes a part's next text into the node that follows its marker. */
function fillEmptyParts(root: ShadowRoot): void {
  const comments = root.ownerDocument.createTreeWalker(root, NodeFilter.SHOW_COMMENT);
  while (comments.nextNode()) {
    const node = comments.currentNode;
    if (isComment(node, 'lit-part') && isComment(node.nextSibling, '/lit-part')) node.after('');
  }
  // Firefox and WebKit announce a node that is added to a slot's fallback, and listeners would render again for nothing.
  const muffle = (event: Event): void => {
    if ((event.target as HTMLSlotElement).assignedNodes().length === 0) event.stopPropagation();
  };
  root.addEventListener('slotchange', muffle, true);
  queueMicrotask(() => root.removeEventListener('slotchange', muffle, true));
}

/** Empties `root` for a fresh render, which has to follow at once. That gets the user's edits and the focus. */
export function discard(root: ShadowRoot): void {
  queueMicrotask(noteEdits(root, true));
  root.replaceChildren();
}

function removeStandIns(element: Element): void {
  for (const name of element.getAttributeNames()) {
    const target = name.slice(FROM_INTERNALS.length);
    const isStandIn = name.startsWith(FROM_INTERNALS);
    // The page may have given the attribute a value of its own since.
    if (isStandIn && element.getAttribute(target) === element.getAttribute(name))
      element.removeAttribute(target);
    if (isStandIn || name === SERVER_STATES) element.removeAttribute(name);
  }
}

/** Lit's support hydrates an open shadow root that its own `createRenderRoot` has seen. */
function leaveToLit(element: LitElement, root: ShadowRoot): () => void {
  fillEmptyParts(root);
  (LitElement.prototype as unknown as { createRenderRoot(): unknown }).createRenderRoot.call(element);
  return () => {
    if (!element.isUpdatePending && serverRootOf(element)) {
      // It has thrown, because the templates differ. Its error stands, but the element is not left dead.
      element.requestUpdate();
      discard(root);
    }
  };
}

function holdsServerRoot(root: ParentNode): boolean {
  return [...root.querySelectorAll('*')].some(
    (inner) => serverRootOf(inner) ?? (inner.shadowRoot && holdsServerRoot(inner.shadowRoot)),
  );
}

/**
 * An edit may change what the elements in `root` show, as the text of a filter does, so they hydrate first. They get
 * only so many microtasks, because one whose class has yet to be loaded cannot be waited for.
 */
function afterInnerRoots(root: ShadowRoot, next: () => void, patience = 50): void {
  if (patience && holdsServerRoot(root)) queueMicrotask(() => afterInnerRoots(root, next, patience - 1));
  else next();
}

function hydrate(element: Host, root: ShadowRoot, update: () => void): void {
  const repeatEdits = noteEdits(root, false);
  // The edits wait for what a framework assigns as it commits. No event can come before a microtask, so none is lost.
  const finish = (): void => {
    try {
      if (element.hasUpdated) (element as unknown as { performUpdate(): void }).performUpdate();
    } finally {
      if (repeatEdits.hasEdits) afterInnerRoots(root, repeatEdits);
      else repeatEdits();
    }
  };
  if (hasComment(root, CHILDREN_UNSEEN)) hideChildren(element);
  root.querySelector('style[data-until-hydrated]')?.remove();
  const end = (hydration.prepare ?? leaveToLit)(element, root);
  try {
    element[ADOPT_NODES]?.(root);
    update();
  } finally {
    end();
    if (showChildren(element) && element.hasChildNodes()) element.requestUpdate();
    queueMicrotask(finish);
  }
}

/** Runs `update` for an element that has yet to render, and hydrates or replaces what a server wrote for it. */
export function takeOver(element: Host, update: () => void): void {
  const root = serverRootOf(element);
  // A component renders its shadow root by other means.
  const isOwn = root === element.renderRoot;
  if (!root || isOwn) removeStandIns(element);
  if (!root) dropInertRoot(element);
  if (root && isOwn) {
    if (hydration.prepare || (litHasSupport() && root === element.shadowRoot)) {
      hydrate(element, root, update);
      return;
    }
    if (DEV_MODE)
      warn(
        element.localName,
        `came from a server, and is rendered again; import knockon/ssr/client to hydrate it.`,
      );
    discard(root);
  }
  update();
}
