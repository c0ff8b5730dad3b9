import { Directive, forwardRef, inject, type AfterContentChecked, type OutputRef } from '@angular/core';
import { NG_VALIDATORS, NgControl } from '@angular/forms';
import { DOM_EVENT, ElementDirective, type TagDescription } from './element-directive.js';
import type { Fired } from './template-types.js';
import { KnockonValueAccessor, type Answer } from './value-accessor.js';

/**
 * The accessor that a tag's directive brings. Angular refuses two providers of `NG_VALUE_ACCESSOR` on one element,
 * and a component may import `KnockonValueAccessor` as well, so this one is no provider and idles unless it is chosen.
 *
 * @internal
 */
@Directive({
  providers: [{ provide: NG_VALIDATORS, useExisting: forwardRef(() => DefaultAccessor), multi: true }],
})
export class DefaultAccessor extends KnockonValueAccessor {}

export interface ControlDescription extends TagDescription {
  answer: Answer;
}

/** The base of the directives whose tags take `ngModel`, `formControl` and `formControlName`. */
@Directive({
  hostDirectives: [{ directive: DefaultAccessor, inputs: ['errorMessages'] }],
  outputs: ['firesFocus: focus', 'firesBlur: blur', 'firesKeydown: keydown', 'firesKeyup: keyup'],
})
export abstract class ControlDirective<Element extends EventTarget>
  extends ElementDirective<Element>
  implements AfterContentChecked
{
  protected readonly firesFocus: OutputRef<Fired<FocusEvent, Element>> = DOM_EVENT;
  protected readonly firesBlur: OutputRef<Fired<FocusEvent, Element>> = DOM_EVENT;
  protected readonly firesKeydown: OutputRef<Fired<KeyboardEvent, Element>> = DOM_EVENT;
  protected readonly firesKeyup: OutputRef<Fired<KeyboardEvent, Element>> = DOM_EVENT;

  readonly #control = inject(NgControl, { self: true, optional: true });
  readonly #description: ControlDescription;

  constructor(description: ControlDescription) {
    super(description);
    this.#description = description;
    if (!this.#control) return;
    this.#control.valueAccessor ??= inject(DefaultAccessor);
    const { valueAccessor } = this.#control;
    if (valueAccessor instanceof KnockonValueAccessor) valueAccessor.follow(description.answer);
  }

  /** Puts a form's state in a server's HTML. The accessor needs a working element, which only a browser has. */
  ngAfterContentChecked(): void {
    if (!this.isOnServer || !this.#control) return;
    const { value, disabled } = this.#control;
    super.write('disabled', disabled);
    if (value == null) return;
    const { answer, attributes } = this.#description;
    // A control such as `<like-widget>` is a toggle in only one of its modes.
    const isToggle = answer.property === 'checked' || ('checked' in attributes && typeof value === 'boolean');
    if (isToggle) super.write('checked', !!value);
    else super.write(answer.property, value);
  }

  protected override write(name: string, value: unknown): void {
    // As on a native field, the form says whether its control is disabled. It has an input of this name too.
    if (name !== 'disabled' || !this.#control) super.write(name, value);
  }
}
