/** A button, as far as invoker commands go. A browser without them has only the attributes. */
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
      return target.close?.(value);
    case 'request-close':
      return target.requestClose?.(value);
    case 'show-popover':
      return target.showPopover?.();
    case 'hide-popover':
      return target.hidePopover?.();
    case 'toggle-popover':
      target.togglePopover?.();
  }
}
