import { matches } from '../../src/element/built-in.js';
import { flatAncestors } from '../../src/element/flat-ancestors.js';

/** The user's last input, if it was a press of a pointer and not a key. */
interface Press {
  touch: boolean;
  /** What was pressed. The references are weak, so that they keep no removed element alive. */
  target: WeakRef<Node>;
  /** The dialog or popover that it was in. */
  overlay?: WeakRef<Node>;
}

const INPUTS = ['pointerdown', 'keydown'];
const presses = /* @__PURE__ */ new WeakMap<Document, Press>();
const watcherCounts = /* @__PURE__ */ new WeakMap<Document, number>();

function record(event: Event): void {
  const page = event.currentTarget as Document;
  if (event.type === 'keydown') {
    presses.delete(page);
    return;
  }
  const path = event.composedPath() as Node[];
  const overlay = path.find((each) => matches(each, 'dialog, [popover]'));
  const touch = (event as PointerEvent).pointerType === 'touch';
  presses.set(page, { touch, target: new WeakRef(path[0]), overlay: overlay && new WeakRef(overlay) });
}

/** Records the last input in a document, until the returned function is called. */
export function watchPresses(page: Document): () => void {
  watcherCounts.set(page, (watcherCounts.get(page) ?? 0) + 1);
  for (const type of INPUTS) page.addEventListener(type, record, true);
  return () => {
    const others = (watcherCounts.get(page) ?? 1) - 1;
    watcherCounts.set(page, others);
    if (others) return;
    for (const type of INPUTS) page.removeEventListener(type, record, true);
    presses.delete(page);
  };
}

/**
 * Whether the focus that `control` has just taken should hold a tooltip open. After a click it should not, unless
 * the user is about to type there. `:focus-visible` cannot tell, because browsers differ over focus that a dialog
 * hands back.
 */
export function focusHoldsTip(control: Element, trigger: Element | undefined): boolean {
  const press = presses.get(control.ownerDocument);
  if (!press) return true;
  // A touch screen has no hover, so a tap on the trigger is the only way to the tooltip.
  if (press.touch && trigger && flatAncestors(press.target.deref()).includes(trigger)) return true;
  const handedBack = press.overlay && !flatAncestors(control).includes(press.overlay.deref() as Node);
  return !handedBack && control.matches(':read-write');
}
