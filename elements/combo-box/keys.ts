import type { OptionListbox } from '../shared/options/option-listbox.js';

/** How many options Page Up and Page Down move by. */
const PAGE_SIZE = 10;

/** The keys that move the caret, and so take the user from the list back to the text. */
const CARET_KEYS = ['Home', 'End', 'ArrowLeft', 'ArrowRight'];

/** What the keys act on. */
export interface KeyTarget {
  listbox: OptionListbox;
  isOpen: boolean;
  show(): void;
  hide(): void;
  /** Makes the chosen option active, if it is listed, and says whether it is. */
  moveToChosen(): boolean;
}

/** Moves by one option, wrapping around at either end. */
function step(listbox: OptionListbox, direction: 1 | -1): void {
  const from = listbox.index;
  if (from >= 0) listbox.moveTo(from + direction, direction);
  if (listbox.index === from) listbox.moveTo(direction > 0 ? 0 : Infinity, direction);
}

/** An arrow key that opens the list goes to the chosen option, if there is one. Otherwise it moves by one. */
function onArrow(target: KeyTarget, direction: 1 | -1): void {
  target.show();
  if (target.isOpen || !target.moveToChosen()) step(target.listbox, direction);
}

/** Acts on a key that moves in the list, and returns whether that replaces the key's default action. */
export function moveByKey({ key, altKey }: KeyboardEvent, target: KeyTarget): boolean {
  const { listbox, isOpen } = target;
  switch (key) {
    case 'ArrowDown':
      if (altKey) target.show();
      else onArrow(target, 1);
      return true;
    case 'ArrowUp':
      if (altKey) target.hide();
      else onArrow(target, -1);
      return true;
    case 'PageDown':
    case 'PageUp':
      if (isOpen) listbox.moveTo(listbox.index + (key === 'PageDown' ? PAGE_SIZE : -PAGE_SIZE));
      return isOpen;
    default:
      if (CARET_KEYS.includes(key)) listbox.rewind();
      return false;
  }
}
