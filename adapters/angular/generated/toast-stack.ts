// Generated from the manifest by `knockon generate`. Do not edit.
import { Directive } from '@angular/core';
import { type Bindable, ElementDirective } from '../runtime.js';
import { ToastStack } from '../../../elements/toast-stack/toast-stack.js';

/** `<toast-stack>`. Short messages that appear in a corner, are announced, and go by themselves. */
@Directive({
  selector: 'toast-stack',
  inputs: [
    'duration',
    'max',
    'placement',
    'notificationsLabel',
    'closeLabel',
    'successLabel',
    'infoLabel',
    'warningLabel',
    'dangerLabel',
  ],
})
export class ToastStackDirective extends ElementDirective<ToastStack> {
  constructor() {
    super({
      tag: 'toast-stack',
      elementClass: ToastStack,
      attributes: {
        duration: 'duration',
        max: 'max',
        placement: 'placement',
        notificationsLabel: 'notifications-label',
        closeLabel: 'close-label',
        successLabel: 'success-label',
        infoLabel: 'info-label',
        warningLabel: 'warning-label',
        dangerLabel: 'danger-label',
      },
    });
  }

  /** Milliseconds that a toast stays, unless it has an action or a duration of its own. */
  set duration(value: Bindable<ToastStack, 'duration'>) {
    this.write('duration', value);
  }

  /** The most toasts on show at once. The oldest timed one makes way, or else the oldest. */
  set max(value: Bindable<ToastStack, 'max'>) {
    this.write('max', value);
  }

  /** Where in the viewport they appear. */
  set placement(value: Bindable<ToastStack, 'placement'>) {
    this.write('placement', value);
  }

  /** The accessible name of the stack. */
  set notificationsLabel(value: Bindable<ToastStack, 'notificationsLabel'>) {
    this.write('notificationsLabel', value);
  }

  /** The accessible name of each close button. */
  set closeLabel(value: Bindable<ToastStack, 'closeLabel'>) {
    this.write('closeLabel', value);
  }

  /** What assistive technology calls the type `success`. */
  set successLabel(value: Bindable<ToastStack, 'successLabel'>) {
    this.write('successLabel', value);
  }

  /** What assistive technology calls the type `info`. */
  set infoLabel(value: Bindable<ToastStack, 'infoLabel'>) {
    this.write('infoLabel', value);
  }

  /** What assistive technology calls the type `warning`. */
  set warningLabel(value: Bindable<ToastStack, 'warningLabel'>) {
    this.write('warningLabel', value);
  }

  /** What assistive technology calls the type `danger`. */
  set dangerLabel(value: Bindable<ToastStack, 'dangerLabel'>) {
    this.write('dangerLabel', value);
  }
}
