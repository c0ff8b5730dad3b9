// Generated from the manifest by `knockon generate`. Do not edit.
import { type OutputRef, Directive } from '@angular/core';
import { type Bindable, DOM_EVENT, type Fired, type Changed, ControlDirective } from '../runtime.js';
import { LikeWidget } from '../../../elements/like-widget/like-widget.js';

/** `<like-widget>`. A like and a dislike button, of which at most one is pressed; or a like button alone. */
@Directive({
  selector: 'like-widget',
  inputs: [
    'value',
    'mode',
    'checked',
    'likes',
    'dislikes',
    'likeLabel',
    'dislikeLabel',
    'requiredLabel',
    'type',
    'name',
    'disabled',
    'readonly',
    'required',
    'autocomplete',
    'error',
    'readOnly',
  ],
  outputs: [
    'firesInput: input',
    'firesChange: change',
    'valueChange',
    'checkedChange',
  ],
})
export class LikeWidgetDirective extends ControlDirective<LikeWidget> {
  /** The user has pressed a button. */
  protected readonly firesInput: OutputRef<Fired<Event, LikeWidget>> = DOM_EVENT;

  /** The user has pressed a button; follows `input`. */
  protected readonly firesChange: OutputRef<Fired<Event, LikeWidget>> = DOM_EVENT;

  /** For `[(value)]`. */
  readonly valueChange: OutputRef<Changed<LikeWidget['value']>> = this.changesOf('value', ['input', 'change']);

  /** For `[(checked)]`. */
  readonly checkedChange: OutputRef<Changed<LikeWidget['checked']>> = this.changesOf('checked', ['input', 'change']);

  constructor() {
    super({
      tag: 'like-widget',
      elementClass: LikeWidget,
      attributes: {
        value: 'value',
        mode: 'mode',
        checked: 'checked',
        likes: 'likes',
        dislikes: 'dislikes',
        likeLabel: 'like-label',
        dislikeLabel: 'dislike-label',
        requiredLabel: 'required-label',
        name: 'name',
        disabled: 'disabled',
        readonly: 'readonly',
        required: 'required',
        autocomplete: 'autocomplete',
        error: 'error',
      },
      answer: { property: 'value', events: ['input', 'change'] },
    });
  }

  /** The user's vote. The attribute, in which empty means null, is also what a form's reset goes back to. */
  set value(value: Bindable<LikeWidget, 'value'>) {
    this.write('value', value);
  }

  /** `toggle` shows the like button alone, and keeps its state in `checked`. */
  set mode(value: Bindable<LikeWidget, 'mode'>) {
    this.write('mode', value);
  }

  /** Whether the toggle is on. The attribute is also what a form's reset goes back to. */
  set checked(value: Bindable<LikeWidget, 'checked'>) {
    this.write('checked', value);
  }

  /** The number on the like button. It is shown as given: a press does not change it. */
  set likes(value: Bindable<LikeWidget, 'likes'>) {
    this.write('likes', value);
  }

  /** The number on the dislike button. */
  set dislikes(value: Bindable<LikeWidget, 'dislikes'>) {
    this.write('dislikes', value);
  }

  /** The accessible name of the like button. */
  set likeLabel(value: Bindable<LikeWidget, 'likeLabel'>) {
    this.write('likeLabel', value);
  }

  /** The accessible name of the dislike button. */
  set dislikeLabel(value: Bindable<LikeWidget, 'dislikeLabel'>) {
    this.write('dislikeLabel', value);
  }

  /** The validation message while it is `required` and has no vote. */
  set requiredLabel(value: Bindable<LikeWidget, 'requiredLabel'>) {
    this.write('requiredLabel', value);
  }

  /** The type of the native control that it is like: `checkbox` for a toggle, and otherwise `radio`. */
  set type(value: Bindable<LikeWidget, 'type'>) {
    this.write('type', value);
  }

  /** The name under which the value is submitted. */
  set name(value: Bindable<LikeWidget, 'name'>) {
    this.write('name', value);
  }

  /** Keeps the user from using the control, and leaves it out of the form's data. */
  set disabled(value: Bindable<LikeWidget, 'disabled'>) {
    this.write('disabled', value);
  }

  /** Keeps the user from changing the value. */
  set readonly(value: Bindable<LikeWidget, 'readonly'>) {
    this.write('readonly', value);
  }

  /** Makes the control invalid while it has no value. */
  set required(value: Bindable<LikeWidget, 'required'>) {
    this.write('required', value);
  }

  /** What the browser may fill the control with, as on `<input>`. With `off`, Back does not refill it. */
  set autocomplete(value: Bindable<LikeWidget, 'autocomplete'>) {
    this.write('autocomplete', value);
  }

  /** A message to show at once, such as a server's. It does not make the control invalid. */
  set error(value: Bindable<LikeWidget, 'error'>) {
    this.write('error', value);
  }

  /** The native spelling of `readonly`. */
  set readOnly(value: Bindable<LikeWidget, 'readOnly'>) {
    this.write('readOnly', value);
  }
}
