import { builtIn, matches } from '../../../src/element/built-in.js';

/** A button that can invoke commands. In a browser without invoker commands it has only the attributes. */
export type Invoker = Element & { commandForElement?: Element | null };

type Target = Element & Partial<HTMLDialogElement>;

/** The element whose id an attribute of `source` holds. */
export function elementNamedBy(source: Element, attribute: string): Element | null {
  const id = source.getAttribute(attribute);
  if (!id) return null;
  const root: Node & Partial<NonElementParentNode> = source.getRootNode();
  return root.getElementById?.(id) ?? null;
}

export function commandTarget(source: Invoker): Element | null {
  return source.commandForElement ?? elementNamedBy(source, 'commandfor');
}

/** Shows, hides or toggles a popover. The browser nests it, and orders the focus, by its `source`. */
export function actOnPopover(source: HTMLElement, target: Element, action: string): void {
  const popover = target as HTMLElement;
  if (!builtIn(popover, 'popover') || !popover.isConnected) return;
  if (!matches(popover, ':popover-open')) {
    const show: (options: { source: HTMLElement }) => void = builtIn(popover, 'showPopover');
    if (action !== 'hide') show({ source });
  } else if (action !== 'show') {
    builtIn(popover, 'hidePopover')();
  }
}

/** The commands for popovers. The group is the action. */
export const POPOVER_COMMAND = /^(show|hide|toggle)-popover$/;

/**
 * Does what a browser does for a native button: a cancelable `command` event, and then the command. `button` is the
 * native button inside a `source` that is a custom element.
 */
export function sendCommand(
  source: Element,
  target: Target,
  command: string,
  value?: string,
  button: Element = source,
): void {
  const event = Object.assign(new Event('command', { cancelable: true }), { command, source });
  if (!target.dispatchEvent(event)) return;

  const popoverAction = POPOVER_COMMAND.exec(command.toLowerCase())?.[1];
  if (popoverAction) actOnPopover(button as HTMLElement, target, popoverAction);
  switch (command.toLowerCase()) {
    case 'show-modal':
      if (!target.open) (target.showModal ?? target.show)?.call(target);
      break;
    case 'close':
      target.close?.(value);
      break;
    case 'request-close':
      target.requestClose?.(value);
      break;
  }
}
