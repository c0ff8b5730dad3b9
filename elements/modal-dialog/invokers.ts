import { matches } from '../../src/element/built-in.js';
import { defaultAction } from '../../src/element/default-action.js';
import { commandTarget, sendCommand, type Invoker } from '../shared/overlay/commands.js';

const DIALOG_COMMAND = /^(show-modal|close|request-close)$/i;

/** Sends `dialog` the command of a clicked button, because browsers send built-in commands only to native dialogs. */
export function relayCommand(click: Event, dialog: Element): void {
  const source = click
    .composedPath()
    .find(
      (target): target is Invoker =>
        matches(target, ':not(form)') && commandTarget(target as Element) === dialog,
    );
  // A custom element with this property sends its own commands.
  if (!source || (source.localName.includes('-') && 'commandForElement' in source)) return;

  const { form, value } = source as Partial<HTMLButtonElement>;
  const command = source.getAttribute('command') ?? '';
  const actsOnForm = form && source.matches('[type=submit],[type=reset]');
  if (actsOnForm || source.matches(':disabled') || !DIALOG_COMMAND.test(command)) return;

  defaultAction(click, () => {
    // A browser without invoker commands takes a button with no type for a submit button.
    if (form) click.preventDefault();
    sendCommand(source, dialog, command, value);
  });
}
