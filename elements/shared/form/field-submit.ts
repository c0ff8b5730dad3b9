import type { FormControl } from '../../../src/element/form-control.js';
import { afterEnter, submitImplicitly } from '../../../src/element/form/implicit-submit.js';
import { isComposing } from '../dom/keys.js';

/** Call this for each `keydown` in a single-line field. `commit` runs just before the form is submitted. */
export function submitOnEnter(control: FormControl, event: KeyboardEvent, commit?: () => void): void {
  if (event.key !== 'Enter' || isComposing(event)) return;
  afterEnter(event, () => {
    commit?.();
    if (control.form) submitImplicitly(control.form);
  });
}
