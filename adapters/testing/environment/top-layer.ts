// Modal dialogs and popovers.
import { flatDescendants } from '../../../elements/shared/dom/flat-tree.js';
import { focusedElement } from '../tree.js';
import { define, supply } from './patch.js';

export const openPopovers = new WeakSet<Element>();

/** The dialogs that `showModal()` has opened, from the lowest, each with what had the focus before. */
const openers = new Map<HTMLDialogElement, HTMLElement>();

export function modalDialogs(): HTMLDialogElement[] {
  for (const dialog of openers.keys()) if (!dialog.isConnected || !dialog.open) openers.delete(dialog);
  return [...openers.keys()];
}

function fireToggle(target: Element, type: 'beforetoggle' | 'toggle', opens: boolean): boolean {
  const event = new Event(type, { cancelable: opens && type === 'beforetoggle' });
  const [oldState, newState] = opens ? ['closed', 'open'] : ['open', 'closed'];
  return target.dispatchEvent(Object.assign(event, { oldState, newState }));
}

/** A browser fires these events from a task of its own, which a fake clock does not hold back. */
function soon(fire: () => unknown): void {
  void Promise.resolve().then(fire);
}

function toggle(target: Element, opens: boolean, change: () => void): void {
  if (!fireToggle(target, 'beforetoggle', opens)) return;
  change();
  soon(() => fireToggle(target, 'toggle', opens));
}

function showDialog(dialog: HTMLDialogElement, isModal: boolean): void {
  if (dialog.open) return;
  toggle(dialog, true, () => {
    dialog.open = true;
    const opener = focusedElement();
    if (isModal) openers.set(dialog, opener);
    const content = flatDescendants(dialog);
    for (const each of [...content.filter(({ autofocus }) => autofocus), ...content]) {
      if (each.autofocus || each.tabIndex >= 0) each.focus();
      if (focusedElement() !== opener) return;
    }
  });
}

function closeDialog(dialog: HTMLDialogElement, value?: string): void {
  if (!dialog.open) return;
  toggle(dialog, false, () => {
    const opener = openers.get(dialog);
    openers.delete(dialog);
    dialog.open = false;
    if (value !== undefined) dialog.returnValue = value;
    opener?.focus();
    if (flatDescendants(dialog).includes(focusedElement())) focusedElement().blur();
    soon(() => dialog.dispatchEvent(new Event('close')));
  });
}

function installDialogs(): void {
  const { prototype } = HTMLDialogElement;
  // happy-dom has these three, but they only set the attribute.
  const methods: object & ThisType<HTMLDialogElement> = {
    show(): void {
      showDialog(this, false);
    },
    showModal(): void {
      showDialog(this, true);
    },
    close(value?: string): void {
      closeDialog(this, value);
    },
  };
  for (const [name, value] of Object.entries(methods)) define(prototype, name, { value });
  supply(prototype, {
    returnValue: '',
    requestClose(value?: string): void {
      if (this.open && this.dispatchEvent(new Event('cancel', { cancelable: true }))) this.close(value);
    },
  });
}

/** The popovers whose `display` has been set here. */
const displayed = new WeakSet<Element>();

/** jsdom's default styles hide every popover, and its later versions give no focus to what is hidden. */
function openPopover(popover: HTMLElement): void {
  openPopovers.add(popover);
  if (popover.style.display || getComputedStyle(popover).display !== 'none') return;
  popover.style.display = 'block';
  displayed.add(popover);
}

function closePopover(popover: HTMLElement): void {
  openPopovers.delete(popover);
  if (displayed.delete(popover)) popover.style.removeProperty('display');
}

function installPopovers(): void {
  supply(HTMLElement.prototype, {
    showPopover(): void {
      if (!openPopovers.has(this)) toggle(this, true, () => openPopover(this));
    },
    hidePopover(): void {
      if (openPopovers.has(this)) toggle(this, false, () => closePopover(this));
    },
    togglePopover(force?: boolean): boolean {
      if (force ?? !openPopovers.has(this)) this.showPopover();
      else this.hidePopover();
      return openPopovers.has(this);
    },
  });
}

export function installTopLayer(): void {
  installDialogs();
  installPopovers();
}
