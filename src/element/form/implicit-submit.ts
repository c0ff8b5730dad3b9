import { builtIn } from '../built-in.js';
import { defaultAction } from '../default-action.js';
import { controlsOf, type Control } from './controls.js';
import { defaultButtonOf } from './default-button.js';
import { PageListeners } from './page-listeners.js';

/** A control whose `type` is not its own to define has this key, for the type of the field in it. */
export const FIELD_TYPE = /* @__PURE__ */ Symbol();

type Field = Control & { multiline?: boolean; [FIELD_TYPE]?: string };

/** The types of field in which Enter submits the form. */
export const SINGLE_LINE = /^(text|search|url|tel|email|password|number|date.*|month|week|time)$/;

/** Without a submit button, Enter does not submit a form that has more than one single-line field. */
function hasSeveralFields(form: HTMLFormElement): boolean {
  const isField = (control: Field): boolean =>
    SINGLE_LINE.test(control[FIELD_TYPE] ?? control.type ?? '') && !control.multiline;
  return controlsOf(form).filter(isField).length > 1;
}

/** HTML's implicit submission, which the browser offers only to its own fields. */
export function submitImplicitly(form: HTMLFormElement): void {
  const button = defaultButtonOf(form);
  if (button) button.click();
  else if (!hasSeveralFields(form)) builtIn(form, 'requestSubmit')();
}

/**
 * Gives Enter a default action, which the page can cancel at `keydown` or at `keypress`, as it can a native one.
 * Call it for the `keydown`.
 */
export function afterEnter(keydown: KeyboardEvent, act: () => void): void {
  const [target] = keydown.composedPath();
  const waiting = new AbortController();
  const { signal } = waiting;
  const onKeyPress = (keypress: Event): void => {
    waiting.abort();
    defaultAction(keypress, act);
  };
  target.addEventListener('keypress', onKeyPress, { capture: true, signal });
  // A cancelled `keydown` has no `keypress`, so stop waiting at whatever comes next.
  const giveUp = (next: Event): void => {
    if (next !== keydown) waiting.abort();
  };
  for (const type of ['keydown', 'blur']) target.addEventListener(type, giveUp, { capture: true, signal });
  if (keydown.isTrusted) return;
  // A script's `keydown` need not be followed by a `keypress`.
  const finish = (): void => {
    if (!signal.aborted && !keydown.defaultPrevented) act();
    waiting.abort();
  };
  target.addEventListener('keyup', finish, { signal });
  setTimeout(finish, 0);
}

function stopEarlySubmission(event: Event): void {
  const { localName, form, type } = event.composedPath()[0] as HTMLInputElement;
  if ((event as KeyboardEvent).key !== 'Enter' || localName !== 'input' || !SINGLE_LINE.test(type)) return;
  if (!form || defaultButtonOf(form) || !hasSeveralFields(form)) return;
  const nativeFields = controlsOf(form).filter(
    (control) => control.localName === 'input' && SINGLE_LINE.test((control as HTMLInputElement).type),
  );
  if (nativeFields.length === 1) defaultAction(event, () => event.preventDefault());
}

/** The browser counts only its own fields, so Enter in the one native field would submit a half-filled form. */
export const enterInNativeFields = /* @__PURE__ */ new PageListeners((page, signal) =>
  page.addEventListener('keypress', stopEarlySubmission, { capture: true, signal }),
);
