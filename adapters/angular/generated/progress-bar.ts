// Generated from the manifest by `knockon generate`. Do not edit.
import { Directive } from '@angular/core';
import { type Bindable, ElementDirective } from '../runtime.js';
import { ProgressBar } from '../../../elements/progress-bar/progress-bar.js';

/** `<progress-bar>`. Shows how far a task has come, or that it is under way. */
@Directive({
  selector: 'progress-bar',
  inputs: [
    'value',
    'max',
    'indeterminate',
    'label',
    'showValue',
    'show-value',
    'valueText',
    'ariaLabel',
    'progressLabel',
  ],
})
export class ProgressBarDirective extends ElementDirective<ProgressBar> {
  constructor() {
    super({
      tag: 'progress-bar',
      elementClass: ProgressBar,
      attributes: {
        value: 'value',
        max: 'max',
        indeterminate: 'indeterminate',
        label: 'label',
        showValue: 'show-value',
        valueText: 'value-text',
        ariaLabel: 'aria-label',
        progressLabel: 'progress-label',
      },
    });
  }

  /**
   * How much is done, shown clamped between 0 and `max`. With null, it is unknown. `NaN` warns, and keeps the last
   * value.
   */
  set value(value: Bindable<ProgressBar, 'value'>) {
    this.write('value', value);
  }

  /** How much there is to do. What is not a finite number above 0 counts as 100. */
  set max(value: Bindable<ProgressBar, 'max'>) {
    this.write('max', value);
  }

  /** Shows that the amount is unknown, whatever `value` is. */
  set indeterminate(value: Bindable<ProgressBar, 'indeterminate'>) {
    this.write('indeterminate', value);
  }

  /** The visible label, which also names it. */
  set label(value: Bindable<ProgressBar, 'label'>) {
    this.write('label', value);
  }

  /** Shows the percentage, or `valueText`, beside the label. The percentage is formatted for the nearest `lang`. */
  set showValue(value: Bindable<ProgressBar, 'showValue'>) {
    this.write('showValue', value);
  }

  /** Shows the percentage, or `valueText`, beside the label. The percentage is formatted for the nearest `lang`. */
  set 'show-value'(value: Bindable<ProgressBar, 'showValue'>) {
    this.write('showValue', value);
  }

  /** What is shown and announced in place of the percentage, such as "3 of 8 files". */
  set valueText(value: Bindable<ProgressBar, 'valueText'>) {
    this.write('valueText', value);
  }

  /** The accessible name, where there is no visible label. */
  set ariaLabel(value: Bindable<ProgressBar, 'ariaLabel'>) {
    this.write('ariaLabel', value);
  }

  /** The accessible name while it has no other. */
  set progressLabel(value: Bindable<ProgressBar, 'progressLabel'>) {
    this.write('progressLabel', value);
  }
}
