/**
 * Supports a modal dialog that is written inside a menu, a tooltip or another dialog. Nothing inside an element with
 * `display: none` is drawn, even in the top layer, so the closed overlay around an open dialog has to keep a box.
 */
import { css } from 'lit';
import { builtIn, isElement, matches } from '../../../src/element/built-in.js';
import { flatAncestors } from '../../../src/element/flat-ancestors.js';
import { isDialog } from '../dom/flat-tree.js';
import { tryFocus } from '../dom/focus.js';
import { hasYetToRender, whenRendered } from './trigger.js';

/** For an element whose overlay has the attribute `data-overlay`. The box that is kept cannot be seen or reached. */
export const innerDialogStyles = css`
  [data-holds-dialog]:not(:popover-open, [open]) {
    display: block !important;
    position: fixed !important;
    visibility: hidden !important;
    clip-path: inset(50%) !important;
  }
`;

/** The open dialogs inside each overlay. */
const dialogsIn = /* @__PURE__ */ new WeakMap<Element, Set<Element>>();

function hostOf(overlay: Element): HTMLElement {
  return (overlay.getRootNode() as ShadowRoot).host as HTMLElement;
}

/** The overlays of our elements that are rendered around `node`, innermost first. */
function overlaysAround(node: Node): Element[] {
  return flatAncestors(node)
    .slice(1)
    .filter((each): each is Element => matches(each, '[data-overlay]'));
}

function mark(overlay: Element, dialog: Element, change: 'add' | 'delete'): void {
  const dialogs = dialogsIn.get(overlay) ?? new Set();
  dialogsIn.set(overlay, dialogs);
  dialogs[change](dialog);
  overlay.toggleAttribute('data-holds-dialog', dialogs.size > 0);
  // A closed `<modal-dialog>` may hide its host too. That gets a state, since a morph would remove an attribute.
  if (isDialog(overlay))
    hostOf(overlay).attachInternals().states[dialogs.size ? 'add' : 'delete']('holds-dialog');
}

/** Lets `dialog` be drawn although the overlays around it are closed, until the returned function is called. */
export function keepDrawn(dialog: HTMLDialogElement): () => void {
  let overlays: Element[] = [];
  let released = false;
  const refresh = (): void => {
    for (const overlay of overlays) mark(overlay, dialog, 'delete');
    overlays = released ? [] : overlaysAround(dialog);
    for (const overlay of overlays) mark(overlay, dialog, 'add');
  };
  refresh();
  // The menu around a dialog that starts open may be defined after it.
  for (const each of flatAncestors(dialog).filter(hasYetToRender)) void whenRendered(each).then(refresh);
  return () => {
    released = true;
    refresh();
  };
}

/** Focuses the element that opened a dialog. If that is in a menu which has closed since, the menu's trigger does. */
export function returnFocus(opener: HTMLElement | null | undefined): void {
  const options = { preventScroll: true };
  if (!opener || tryFocus(opener, options)) return;
  const menu = overlaysAround(opener).find((each) => each.matches('[role=menu]'));
  if (menu) hostOf(menu).focus(options);
}

/** A capturing `beforetoggle` listener for an overlay, which does the same for the page's native dialogs in it. */
export const nativeDialogListener = {
  capture: true,
  handleEvent({ target, newState }: ToggleEvent): void {
    if (newState !== 'open' || !target || !isDialog(target)) return;
    const release = keepDrawn(target);
    const onClose = (): void => {
      // The event comes a task late, so the dialog may be open again by now.
      if (!target.open) release();
    };
    target.addEventListener('close', onClose, { once: true });
  },
};

/** Whether an event comes from a dialog inside `ancestor`, and so is no concern of `ancestor`. */
export function isFromInnerDialog(event: Event, ancestor: EventTarget): boolean {
  const path = event.composedPath();
  return path.slice(0, Math.max(path.indexOf(ancestor), 0)).some(isDialog);
}

/** Whether a node is a `<dialog>` or a `<modal-dialog>`, which may have a prefix or be waiting for its definition. */
export function isAnyDialog(node: Node): boolean {
  return matches(node, 'dialog, :state(dialog)') || /(^|-)modal-dialog$/i.test(builtIn(node, 'nodeName'));
}

/** A node's text, without that of the dialogs inside it. */
export function textOutsideDialogs(node: Node): string {
  if (!isElement(node)) return node.nodeType === Node.TEXT_NODE ? (node as Text).data : '';
  return isAnyDialog(node) ? '' : [...builtIn(node, 'childNodes')].map(textOutsideDialogs).join('');
}
