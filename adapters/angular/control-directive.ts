import { Directive, forwardRef, inject, type AfterContentChecked, type OutputRef } from '@angular/core';
import { NG_VALIDATORS, NgControl } from '@angular/forms';
import type { KnockonElement } from '../../src/element/knockon-element.js';
import { DOM_EVENT, ElementDirective } from './element-directive.js';
import type { Fired } from './template-types.js';
import { KnockonValueAccessor } from './value-accessor.js';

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

/** The base of the directives whose tags take `ngModel`, `formControl` and `formControlName`. */
@Directive({
  hostDirectives: [{ directive: DefaultAccessor, inputs: ['errorMessages'] }],
  outputs: ['firesFocus: focus', 'firesBlur: blur', 'firesKeydown: keydown', 'firesKeyup: keyup'],
})
export abstract class ControlDirective<Element extends KnockonElement>
  extends ElementDirective<Element>
  implements AfterContentChecked
{
  protected readonly firesFocus: OutputRef<Fired<FocusEvent, Element>> = DOM_EVENT;
  protected readonly firesBlur: OutputRef<Fired<FocusEvent, Element>> = DOM_EVENT;
  protected readonly firesKeydown: OutputRef<Fired<KeyboardEvent, Element>> = DOM_EVENT;
  protected readonly firesKeyup: OutputRef<Fired<KeyboardEvent, Element>> = DOM_EVENT;

  readonly #control = inject(NgControl, { self: true, optional: true });
  readonly #isCheckable: boolean;

  constructor(tag: string, elementClass: new () => Element) {
    super(tag, elementClass);
    this.#isCheckable = 'checked' in elementClass.prototype;
    if (this.#control) this.#control.valueAccessor ??= inject(DefaultAccessor);
  }

  /** Puts a form's state in a server's HTML. The accessor needs a working element, which only a browser has. */
  ngAfterContentChecked(): void {
    if (!this.isOnServer || !this.#control) return;
    const { value, disabled } = this.#control;
    super.write('disabled', disabled);
    if (value == null) return;
    super.write(this.#isCheckable && typeof value === 'boolean' ? 'checked' : 'value', value);
  }

  protected override write(name: string, value: unknown): void {
    // As on a native field, the form says whether its control is disabled. It has an input of this name too.
    if (name !== 'disabled' || !this.#control) super.write(name, value);
  }
}
