/** A button that can invoke commands. In a browser without invoker commands it has only the attributes. */
export type Invoker = Element & { commandForElement?: Element | null };

type Target = Element & Partial<HTMLDialogElement>;

export function commandTarget(source: Invoker): Element | null | undefined {
  const root: Node & Partial<NonElementParentNode> = source.getRootNode();
  const id = source.getAttribute('commandfor');
  return source.commandForElement ?? (id ? root.getElementById?.(id) : null);
}

/** Does what a browser does for a native button: a cancelable `command` event, and then the command. */
export function sendCommand(source: Element, target: Target, command: string, value?: string): void {
  const event = Object.assign(new Event('command', { cancelable: true }), { command, source });
  if (!target.dispatchEvent(event)) return;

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
    case 'show-popover':
      target.showPopover?.();
      break;
    case 'hide-popover':
      target.hidePopover?.();
      break;
    case 'toggle-popover':
      target.togglePopover?.();
      break;
  }
}
