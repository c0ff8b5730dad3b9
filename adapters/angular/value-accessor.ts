import {
  ChangeDetectorRef,
  Directive,
  ElementRef,
  forwardRef,
  inject,
  Injector,
  input,
  untracked,
  type AfterContentChecked,
  type AfterViewChecked,
  type OnDestroy,
} from '@angular/core';
import {
  AbstractControl,
  FormResetEvent,
  NG_VALIDATORS,
  NG_VALUE_ACCESSOR,
  NgControl,
  PatternValidator,
  type ControlValueAccessor,
  type ValidationErrors,
  type Validator,
} from '@angular/forms';
import type { FormControl } from '../../src/element/index.js';
import { isPlaceholder, whenUpgraded } from '../../src/element/when-upgraded.js';
import { ERROR_MESSAGES, type ErrorMessages } from './error-messages.js';
import { CONTROL_SELECTOR } from './generated/selector.js';
import { PatternLink } from './pattern-link.js';
import { ValidityLink, type Validated } from './validity-link.js';

/** A form control, or an element such as a list that has a value but takes no part in native forms. */
type Host = HTMLElement &
  Partial<
    Pick<FormControl, 'addController' | 'removeController' | 'modelProperty' | 'form' | 'formResetCallback'>
  >;

/** The property in which an element keeps the user's answer, and the events after which that may have changed. */
export interface Answer {
  property: string;
  events: readonly string[];
}

const NATIVE_ANSWER: Answer = { property: 'value', events: ['input', 'change'] };

const isValidated = (element: Host): element is Host & Validated => 'validity' in element;

/** What an element is given while the form has no value. Only Knockon's controls are sure to take null. */
function emptyValueOf(element: Host, property: string): unknown {
  if ('setModelError' in element) return null;
  // This brings back the default of any other element of Knockon's. For the rest, a new one shows what that is.
  if ('signals' in element) return undefined;
  return Reflect.get(element.ownerDocument.createElement(element.localName), property);
}

/**
 * Connects a Knockon control to `ngModel`, `formControl` or `formControlName`: its value, disabled state, touched
 * state and validity. It matches the shipped tags, and any other that has the attribute `knockonControl`.
 */
@Directive({
  selector: CONTROL_SELECTOR,
  providers: [
    { provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => KnockonValueAccessor), multi: true },
    { provide: NG_VALIDATORS, useExisting: forwardRef(() => KnockonValueAccessor), multi: true },
  ],
  host: {
    '(input)': 'edited($event)',
    '(change)': 'edited($event)',
    '(focusout)': 'left($event)',
  },
})
export class KnockonValueAccessor
  implements ControlValueAccessor, Validator, AfterContentChecked, OnDestroy, AfterViewChecked
{
  /** The texts of this control's validation errors, over those of `provideErrorMessages`. */
  readonly errorMessages = input<ErrorMessages>();

  readonly #element = inject<ElementRef<Host>>(ElementRef).nativeElement;
  readonly #injector = inject(Injector);
  readonly #view = inject(ChangeDetectorRef);
  readonly #providedMessages = inject(ERROR_MESSAGES, { optional: true });
  readonly #patternValidator = inject(PatternValidator, { self: true, optional: true });
  readonly #pattern = this.#patternValidator && new PatternLink(this.#element, this.#patternValidator);
  readonly #controller = {
    hostUpdated: (): void => {
      if ('signals' in this.#element) this.#onRendered();
      // Another Lit element is likely to set its validity in `updated()`, which has yet to run.
      else queueMicrotask(() => this.#destroyed || this.#onRendered());
    },
  };

  readonly #noteInput = (event: Event): void => {
    this.#lastInput = event;
  };

  readonly #hearOwnEvent = (event: Event): void => {
    this.edited(event);
    this.#view.markForCheck();
  };

  #answer = NATIVE_ANSWER;
  #onChange?: (value: unknown) => void;
  #onTouched?: () => void;
  #onValidityChange?: () => void;

  #validity?: ValidityLink;
  #control?: AbstractControl;
  #controlEvents?: { unsubscribe(): void };
  #form?: HTMLFormElement | null;
  #formEvents?: AbortController;
  #resetTimer?: ReturnType<typeof setTimeout>;

  /** The property that holds the value. There is none until the tag is defined. */
  #property?: string;
  /** The value that was last written or reported. */
  #value: unknown = null;
  #empty: unknown = null;
  #disabled = false;
  /** Whether Angular is holding back an edit, as `updateOn` tells it to. */
  #pending = false;
  #lastInput?: Event;
  /** Whether a form has written to it. Until then it leaves the element alone. */
  #connected = false;
  #destroyed = false;

  /** Tells it what a tag's directive knows, for an element that has no `modelProperty` or has other events. @internal */
  follow(answer: Answer): void {
    this.#answer = answer;
  }

  writeValue(value: unknown): void {
    this.#value = value;
    this.#pending = false;
    if (!this.#connected) this.#connect();
    if (!this.#property) return;
    this.#property = this.#modelProperty;
    Reflect.set(this.#element, this.#property, this.#shown);
  }

  setDisabledState(disabled: boolean): void {
    this.#disabled = disabled;
    if (!this.#property) return;
    Reflect.set(this.#element, 'disabled' in this.#element ? 'disabled' : 'inert', disabled);
  }

  validate(): ValidationErrors | null {
    this.#pending = false;
    // `enable()` validates before it tells the accessor, and a disabled element has no problems.
    if (this.#disabled) this.setDisabledState(false);
    this.#pattern?.rewind();
    return this.#validity?.read() ?? null;
  }

  registerOnChange(callback: (value: unknown) => void): void {
    this.#onChange = callback;
  }

  registerOnTouched(callback: () => void): void {
    this.#onTouched = callback;
  }

  registerOnValidatorChange(callback: () => void): void {
    this.#onValidityChange = callback;
  }

  /** Follows a control that is swapped for another, or changed with `emitEvent: false`. */
  ngAfterContentChecked(): void {
    // `NgControl` injects its accessor, so the accessor cannot inject it.
    const { control, valueAccessor } = this.#injector.get(NgControl, null, { self: true }) ?? {};
    if (valueAccessor !== this) return;
    if (control instanceof AbstractControl && control !== this.#control) {
      this.#control = control;
      this.#controlEvents?.unsubscribe();
      this.#controlEvents = control.events.subscribe((event) => {
        if (event instanceof FormResetEvent) this.#reset();
        this.#showErrors();
      });
    }
    this.#showErrors();
  }

  /** Runs after the host bindings of Angular's validators. */
  ngAfterViewChecked(): void {
    this.#pattern?.correct();
  }

  ngOnDestroy(): void {
    this.#destroyed = true;
    this.#controlEvents?.unsubscribe();
    this.#formEvents?.abort();
    clearTimeout(this.#resetTimer);
    this.#element.removeEventListener('input', this.#noteInput, true);
    for (const type of this.#ownEvents) this.#element.removeEventListener(type, this.#hearOwnEvent);
    if (this.#property) this.#element.removeController?.(this.#controller);
  }

  protected edited(event: Event): void {
    // A field in one of its slots has events of its own.
    if (event.target !== this.#element || !this.#property) return;
    const value: unknown = Reflect.get(this.#element, this.#property);
    // An `input` counts even with the same value, because unreadable text is an edit too.
    if (event.type !== 'input' && [this.#value, this.#shown].includes(value)) return;
    this.#value = value;
    this.#pending = true;
    this.#onChange?.(value);
  }

  protected left(event: FocusEvent): void {
    if (!this.#element.contains(event.relatedTarget as Node | null)) this.#onTouched?.();
  }

  get #modelProperty(): string {
    return this.#element.modelProperty ?? this.#answer.property;
  }

  /** The form's value, as the element is to have it. */
  get #shown(): unknown {
    return this.#property === 'checked' ? !!this.#value : (this.#value ?? this.#empty);
  }

  /** The events that tell of an edit, besides those that the host listeners hear. */
  get #ownEvents(): string[] {
    return this.#answer.events.filter((type) => !NATIVE_ANSWER.events.includes(type));
  }

  #connect(): void {
    this.#connected = true;
    const element = this.#element;
    const { localName, ownerDocument } = element;
    if (!localName.includes('-'))
      throw new TypeError(`<${localName}> cannot take knockonControl: it is not a custom element.`);
    // A server has no registry, and leaves the element to the browser.
    const registry = ownerDocument.defaultView?.customElements;
    if (!registry) return;
    registry.upgrade(element);
    if (registry.get(localName) && !isPlaceholder(element)) {
      this.#start();
      return;
    }
    void whenUpgraded(element, registry).then(() => {
      if (this.#destroyed) return;
      this.#start();
      this.writeValue(this.#value);
      this.setDisabledState(this.#disabled);
    });
  }

  #start(): void {
    const element = this.#element;
    this.#property = this.#modelProperty;
    this.#empty = emptyValueOf(element, this.#property);
    if (isValidated(element)) this.#validity = new ValidityLink(element);
    element.addEventListener('input', this.#noteInput, true);
    for (const type of this.#ownEvents) element.addEventListener(type, this.#hearOwnEvent);
    element.addController?.(this.#controller);
  }

  /** Whatever changes an element's validity also renders it: a new `min`, late options, `setCustomValidity`. */
  #onRendered(): void {
    this.#followForm();
    if (this.#property !== this.#modelProperty) this.writeValue(this.#value);
    this.#revalidate();
    this.#showErrors();
  }

  #revalidate(): void {
    if (this.#destroyed || this.#pending || this.#disabled || !this.#validity?.changed) return;
    // An element renders between the listeners of a real event, so the value may still be on its way to Angular.
    const dispatching = !!this.#lastInput?.eventPhase;
    if (dispatching) {
      setTimeout(() => this.#revalidate(), 0);
    } else {
      this.#onValidityChange?.();
      this.#view.markForCheck();
    }
  }

  #showErrors(): void {
    const control = this.#control;
    if (!control) return;
    const messages = { ...this.#providedMessages, ...untracked(this.errorMessages) };
    this.#validity?.write(control.errors, control.touched, messages);
  }

  /** Drops an unfinished edit and hides the message, which writing the same value again would not. */
  #reset(): void {
    this.#element.formResetCallback?.();
    this.writeValue(this.#value);
  }

  #followForm(): void {
    const { form } = this.#element;
    if (form === this.#form) return;
    this.#form = form;
    this.#formEvents?.abort();
    this.#formEvents = new AbortController();
    // Listen in the capture phase, to run before an `ngSubmit` handler that resets the form.
    const options = { capture: true, signal: this.#formEvents.signal };
    // Angular sets `novalidate`, so the browser does not tell the element of a submission.
    form?.addEventListener('submit', () => this.#validity?.reveal(), options);
    form?.addEventListener('reset', () => this.#restoreAfterReset(), options);
  }

  /** After the event, the browser puts the attribute's value over the one that Angular has reset to. */
  #restoreAfterReset(): void {
    clearTimeout(this.#resetTimer);
    this.#resetTimer = setTimeout(() => {
      if (!Object.is(Reflect.get(this.#element, this.#property ?? 'value'), this.#value)) {
        this.writeValue(this.#value);
      }
    }, 0);
  }
}

/** What connects bare tags to forms, for the `imports` of a component that has `CUSTOM_ELEMENTS_SCHEMA`. */
export const KNOCKON_DIRECTIVES = [KnockonValueAccessor] as const;
