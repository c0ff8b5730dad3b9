import { matches } from '../../src/element/built-in.js';
import { defaultAction } from '../../src/element/default-action.js';
import { flatDescendants, nearestDialog } from '../shared/dom/flat-tree.js';

// Escape closes these before the dialog around them. `:is()` forgives a selector that a browser lacks.
const OPEN_PICKER = ':is(select:open,input:open)';
const OPEN_POPOVER = ':popover-open:not([popover=manual])';

/**
 * Handles Escape for the top dialog, in the browser's place. The browser would close at once all the dialogs that
 * were opened with no user gesture between them, and would ignore `preventDefault()` on the `cancel` of a second
 * Escape. Call this from a capturing `keydown` listener.
 */
export function handleEscape(
  event: KeyboardEvent,
  dialog: HTMLDialogElement,
  requestClose: () => void,
): void {
  if (event.key !== 'Escape' || event.isComposing || (nearestDialog(event) ?? dialog) !== dialog) return;
  const content = flatDescendants(dialog);
  if (content.some((each) => matches(each, OPEN_PICKER))) return;
  const popover = content.findLast((each) => matches(each, OPEN_POPOVER));
  defaultAction(event, () => {
    // If the event's dispatch has already ended, the browser has made the close request itself.
    if (event.eventPhase === Event.NONE) return;
    event.preventDefault();
    if (popover) popover.hidePopover();
    else if (!event.repeat) requestClose();
  });
}
