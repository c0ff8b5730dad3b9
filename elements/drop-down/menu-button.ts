import { controlOf } from '../shared/overlay/trigger.js';

/** The attributes that `markMenuButton` writes. */
export const MENU_BUTTON_ATTRIBUTES = ['role', 'tabindex', 'aria-haspopup', 'aria-expanded'];

/** Gives a trigger's control the semantics of a button that opens a menu. */
export function markMenuButton(control: HTMLElement, isExpanded: boolean): void {
  if (!controlOf(control)) control.tabIndex = 0;
  if (control.localName !== 'button') control.role ??= 'button';
  control.ariaHasPopup = 'menu';
  control.ariaExpanded = String(isExpanded);
}
