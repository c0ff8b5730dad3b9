import { builtIn } from '../../../src/element/built-in.js';
import type { FormControl } from '../../../src/element/form-control.js';
import { PageListeners } from '../../../src/element/form/page-listeners.js';
import { controlsOf } from '../../../src/element/form/report.js';
import { defaultAction } from '../dom/default-action.js';
import { isComposing } from '../dom/keys.js';
import { defaultButtonOf } from './default-button.js';

/** A native control, or a custom one with the same property names. */
type Control = HTMLElement & { type?: string; multiline?: boolean };

const SINGLE_LINE = /^(text|search|url|tel|email|password|number|date.*|month|week|time)$/;

/** Without a submit button, Enter does not submit a form that has more than one single-line field. */
function hasSeveralFields(form: HTMLFormElement): boolean {
  const isField = ({ type = '', multiline }: Control): boolean => SINGLE_LINE.test(type) && !multiline;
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
  setTimeout(finish);
}

/** Call this for each `keydown` in a single-line field. `commit` runs just before the form is submitted. */
export function submitOnEnter(control: FormControl, event: KeyboardEvent, commit?: () => void): void {
  if (event.key !== 'Enter' || isComposing(event)) return;
  afterEnter(event, () => {
    commit?.();
    if (control.form) submitImplicitly(control.form);
  });
}

function stopEarlySubmission(event: Event): void {
  const { localName, form, type } = event.composedPath()[0] as HTMLInputElement;
  if ((event as KeyboardEvent).key !== 'Enter' || localName !== 'input' || !SINGLE_LINE.test(type)) return;
  if (!form || defaultButtonOf(form) || !hasSeveralFields(form)) return;
  const nativeFields = controlsOf(form).filter(
    (control: Control) => control.localName === 'input' && SINGLE_LINE.test(control.type ?? ''),
  );
  if (nativeFields.length === 1) defaultAction(event, () => event.preventDefault());
}

/** The browser counts only its own fields, so Enter in the one native field would submit a half-filled form. */
export const enterInNativeFields = /* @__PURE__ */ new PageListeners((page, signal) =>
  page.addEventListener('keypress', stopEarlySubmission, { capture: true, signal }),
);
