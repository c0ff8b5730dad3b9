/** Implements `method="dialog"`, because the browser does not look for a form's dialog through slots. */
import { builtIn } from '../../src/element/built-in.js';
import { flatAncestors } from '../../src/element/flat-ancestors.js';
import { defaultAction } from '../../src/element/default-action.js';
import { isDialog, nearestDialog } from '../shared/dom/flat-tree.js';

/** For each window that has open dialogs: how to close each of them. */
const closersByWindow = /* @__PURE__ */ new WeakMap<Window, Map<Element, () => void>>();
/** For each window whose `submit()` is wrapped: how to put the browser's own back. */
const unwrappers = /* @__PURE__ */ new WeakMap<Window, () => void>();

/** Call this from a capturing `submit` listener on `dialog`. */
export function closeOnSubmitEvent(
  event: SubmitEvent,
  dialog: Element,
  close: (value?: string) => void,
): void {
  const submitter = event.submitter as HTMLButtonElement | null;
  const method = submitter?.formMethod || builtIn(event.target as HTMLFormElement, 'method');
  if (method !== 'dialog' || nearestDialog(event) !== dialog) return;
  defaultAction(event, () => {
    event.preventDefault();
    close(submitter?.value);
  });
}

function wrapSubmit(view: Window & typeof globalThis): void {
  const { prototype } = view.HTMLFormElement;
  const original = Reflect.get(prototype, 'submit');
  function submit(this: HTMLFormElement): void {
    const dialog = builtIn(this, 'method') === 'dialog' && flatAncestors(this).find(isDialog);
    const close = dialog && closersByWindow.get(view)?.get(dialog);
    if (close) close();
    else original.call(this);
  }
  prototype.submit = submit;
  unwrappers.set(view, () => {
    // If another script has wrapped it since, ours stays in the chain and serves the next dialog too.
    if (prototype.submit !== submit) return;
    prototype.submit = original;
    unwrappers.delete(view);
  });
}

/**
 * Calls `close` when `submit()` is called on a dialog form in `dialog`, until the returned function is called. That
 * method fires no event by which it could be told, so it is wrapped for as long as a dialog is open.
 */
export function closeOnSubmitCall(dialog: Element, close: () => void): () => void {
  const view = dialog.ownerDocument.defaultView;
  if (!view) return () => undefined;
  const closers = closersByWindow.get(view) ?? new Map<Element, () => void>();
  closersByWindow.set(view, closers.set(dialog, close));
  if (!unwrappers.has(view)) wrapSubmit(view);
  return () => {
    closers.delete(dialog);
    if (!closers.size) unwrappers.get(view)?.();
  };
}
