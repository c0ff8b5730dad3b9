import type { FormControl } from '../../../src/element/form-control.js';
import {
  afterEnter,
  hasSeveralFields,
  SINGLE_LINE,
  submitImplicitly,
} from '../../../src/element/form/implicit-submit.js';
import { PageListeners } from '../../../src/element/form/page-listeners.js';
import { controlsOf } from '../../../src/element/form/report.js';
import { defaultAction } from '../../../src/element/default-action.js';
import { isComposing } from '../dom/keys.js';
import { defaultButtonOf } from '../../../src/element/form/default-button.js';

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
    (control) => control.localName === 'input' && SINGLE_LINE.test((control as HTMLInputElement).type),
  );
  if (nativeFields.length === 1) defaultAction(event, () => event.preventDefault());
}

/** The browser counts only its own fields, so Enter in the one native field would submit a half-filled form. */
export const enterInNativeFields = /* @__PURE__ */ new PageListeners((page, signal) =>
  page.addEventListener('keypress', stopEarlySubmission, { capture: true, signal }),
);
