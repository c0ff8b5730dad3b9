// An element's first render in a shadow root that a server wrote. `knockon/ssr/client` hydrates it, or Lit's own
// hydration support does. On a page with neither, the root is emptied and rendered afresh.
import { LitElement } from 'lit';
import { DEV_MODE } from '../../signals/dev-mode.js';
import { warn } from '../../signals/warn.js';
import { noteEdits } from './edits.js';
import { CHILDREN_UNSEEN, hideChildren, showChildren } from './unseen-children.js';

/** The attribute that holds an element back until the element or framework around it has given it its properties. */
export const DEFERRED = 'defer-hydration';

/** The attribute that stands for the custom states until the element has its own. */
export const SERVER_STATES = 'hydrate-states';

/** Lit's renderer marks with this prefix each attribute that stands for a property of the internals. */
export const FROM_INTERNALS = 'hydrate-internals-';

/** A method by which an element takes as its own the nodes that it would otherwise make outside its template. */
export const ADOPT_NODES = /* @__PURE__ */ Symbol();

type Host = LitElement & { [ADOPT_NODES]?(root: ShadowRoot): void };

/** Filled in by `knockon/ssr/client`: makes the next render of `element` hydrate `root`. */
export const hydration: { prepare?(element: LitElement, root: ShadowRoot): void } = {};

/** Whether `@lit-labs/ssr-client/lit-element-hydrate-support.js` is to do the work. It adds that member. */
export function litHydrates(): boolean {
  return !hydration.prepare && Object.hasOwn(LitElement, 'observedAttributes');
}

function isComment(node: Node | null, start: string): node is Comment {
  return node?.nodeType === Node.COMMENT_NODE && (node as Comment).data.startsWith(start);
}

const hasComment = (root: ShadowRoot, start: string): boolean =>
  [...root.childNodes].some((node) => isComment(node, start));

/** The element's shadow root, if a server has rendered it. */
export function serverRootOf({ shadowRoot }: Element): ShadowRoot | undefined {
  return shadowRoot && hasComment(shadowRoot, 'lit-part') ? shadowRoot : undefined;
}

export function whenReleased(element: Element): Promise<void> {
  return new Promise((resolve) => {
    new MutationObserver((_, observer) => {
      if (element.hasAttribute(DEFERRED)) return;
      observer.disconnect();
      resolve();
    }).observe(element, { attributeFilter: [DEFERRED] });
  });
}

/** HTML cannot spell an empty text node, yet Lit writes a part's next text into the node that follows its marker. */
function fillEmptyParts(root: ShadowRoot): void {
  const comments = root.ownerDocument.createTreeWalker(root, NodeFilter.SHOW_COMMENT);
  while (comments.nextNode()) {
    const node = comments.currentNode;
    if (isComment(node, 'lit-part') && isComment(node.nextSibling, '/lit-part')) node.after('');
  }
}

/** Empties `root` for a fresh render, which gets the user's edits and the focus once its own elements have rendered. */
export function discard(root: ShadowRoot): void {
  const hadFocus = !!root.activeElement;
  const repeatEdits = noteEdits(root, true);
  root.replaceChildren();
  setTimeout(() => {
    repeatEdits();
    if (hadFocus && !root.activeElement) (root.host as HTMLElement).focus();
  });
}

function removeStandIns(element: Element): void {
  for (const name of element.getAttributeNames()) {
    if (name.startsWith(FROM_INTERNALS)) element.removeAttribute(name.slice(FROM_INTERNALS.length));
    if (name.startsWith(FROM_INTERNALS) || name === SERVER_STATES) element.removeAttribute(name);
  }
}

/** Runs `update`, the first of an element that has the shadow root of a server. */
export function takeOver(element: Host, root: ShadowRoot, update: () => void): void {
  removeStandIns(element);
  if (!hydration.prepare && !litHydrates()) {
    if (DEV_MODE)
      warn(
        element.localName,
        `came from a server, and is rendered again; import knockon/ssr/client to hydrate it.`,
      );
    discard(root);
    update();
    return;
  }

  const repeatEdits = noteEdits(root, false);
  if (hasComment(root, CHILDREN_UNSEEN)) hideChildren(element);
  root.querySelector('style[data-until-hydrated]')?.remove();
  fillEmptyParts(root);
  element[ADOPT_NODES]?.(root);
  hydration.prepare?.(element, root);
  try {
    update();
  } finally {
    if (showChildren(element) && element.hasChildNodes()) element.requestUpdate();
  }
  // The edits wait for the properties that a framework assigns as it commits, and for the update that was just asked for.
  queueMicrotask(() => void element.updateComplete.then(repeatEdits, repeatEdits));
}
