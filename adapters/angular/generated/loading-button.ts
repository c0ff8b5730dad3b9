// Generated from the manifest by `knockon generate`. Do not edit.
import { type OutputRef, Directive } from '@angular/core';
import { type Bindable, DOM_EVENT, type Fired, ElementDirective } from '../runtime.js';
import { LoadingButton } from '../../../elements/loading-button/loading-button.js';

/** `<loading-button>`. A button that runs an action, and shows that it is busy until the action ends. */
@Directive({
  selector: 'loading-button',
  inputs: [
    'action',
    'onDone',
    'loading',
    'loadingLabel',
    'disabled',
    'variant',
    'size',
    'type',
    'name',
    'value',
    'command',
    'commandForElement',
    'popoverTargetElement',
    'popoverTargetAction',
    'popovertargetaction',
    'ariaLabel',
    'formEnctype',
    'formMethod',
    'formNoValidate',
    'formTarget',
  ],
  outputs: ['firesDone: done', 'firesFail: fail'],
})
export class LoadingButtonDirective extends ElementDirective<LoadingButton> {
  /** The action has ended well; `detail` is its result. It bubbles, and is composed. */
  protected readonly firesDone: OutputRef<Fired<CustomEvent<unknown>, LoadingButton>> = DOM_EVENT;

  /** The action has failed; `detail` is the error. It bubbles, and is composed. */
  protected readonly firesFail: OutputRef<Fired<CustomEvent<unknown>, LoadingButton>> = DOM_EVENT;

  constructor() {
    super({
      tag: 'loading-button',
      elementClass: LoadingButton,
      attributes: {
        loading: 'loading',
        loadingLabel: 'loading-label',
        disabled: 'disabled',
        variant: 'variant',
        size: 'size',
        type: 'type',
        name: 'name',
        value: 'value',
        command: 'command',
        popoverTargetAction: 'popovertargetaction',
        ariaLabel: 'aria-label',
      },
    });
  }

  /** What a press runs. It returns a promise, or takes `done`; its second argument aborts on removal. */
  set action(value: Bindable<LoadingButton, 'action'>) {
    this.write('action', value);
  }

  /** Called with the action's result, after the `done` event. */
  set onDone(value: Bindable<LoadingButton, 'onDone'>) {
    this.write('onDone', value);
  }

  /** True while the action runs. Set it to show work that was started elsewhere. */
  set loading(value: Bindable<LoadingButton, 'loading'>) {
    this.write('loading', value);
  }

  /** What assistive technology announces when loading starts. */
  set loadingLabel(value: Bindable<LoadingButton, 'loadingLabel'>) {
    this.write('loadingLabel', value);
  }

  /** Keeps the button from being pressed or focused. */
  set disabled(value: Bindable<LoadingButton, 'disabled'>) {
    this.write('disabled', value);
  }

  /** The button's colours. */
  set variant(value: Bindable<LoadingButton, 'variant'>) {
    this.write('variant', value);
  }

  /** The button's height and text size. */
  set size(value: Bindable<LoadingButton, 'size'>) {
    this.write('size', value);
  }

  /** What a press does to the button's form. */
  set type(value: Bindable<LoadingButton, 'type'>) {
    this.write('type', value);
  }

  /** The name under which `value` is sent when this button submits its form. */
  set name(value: Bindable<LoadingButton, 'name'>) {
    this.write('name', value);
  }

  /** What it submits, or closes a dialog with. */
  set value(value: Bindable<LoadingButton, 'value'>) {
    this.write('value', value);
  }

  /** The command to send to the element that `commandfor` names, once the action has ended well. */
  set command(value: Bindable<LoadingButton, 'command'>) {
    this.write('command', value);
  }

  /** The element to send the command to. Unless one is assigned, it is the one that `commandfor` names. */
  set commandForElement(value: Bindable<LoadingButton, 'commandForElement'>) {
    this.write('commandForElement', value);
  }

  /** The popover that it shows and hides. Unless one is assigned, it is the one that `popovertarget` names. */
  set popoverTargetElement(value: Bindable<LoadingButton, 'popoverTargetElement'>) {
    this.write('popoverTargetElement', value);
  }

  /** What a press does to that popover, once the action has ended well. */
  set popoverTargetAction(value: Bindable<LoadingButton, 'popoverTargetAction'>) {
    this.write('popoverTargetAction', value);
  }

  /** What a press does to that popover, once the action has ended well. */
  set popovertargetaction(value: Bindable<LoadingButton, 'popoverTargetAction'>) {
    this.write('popoverTargetAction', value);
  }

  /** The accessible name, for a button whose label is an icon. */
  set ariaLabel(value: Bindable<LoadingButton, 'ariaLabel'>) {
    this.write('ariaLabel', value);
  }

  /** The encoding that it submits with, in place of the form's `enctype`. */
  set formEnctype(value: Bindable<LoadingButton, 'formEnctype'>) {
    this.write('formEnctype', value);
  }

  /** The method that it submits with, in place of the form's `method`. */
  set formMethod(value: Bindable<LoadingButton, 'formMethod'>) {
    this.write('formMethod', value);
  }

  /** Whether it submits the form without validating it. */
  set formNoValidate(value: Bindable<LoadingButton, 'formNoValidate'>) {
    this.write('formNoValidate', value);
  }

  /** Where the response is shown, in place of the form's `target`. */
  set formTarget(value: Bindable<LoadingButton, 'formTarget'>) {
    this.write('formTarget', value);
  }
}
