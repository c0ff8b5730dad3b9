// `ElementInternals`, which happy-dom lacks, and which in jsdom has no states and nothing for forms.
import { ARIA_PROPERTIES } from '../members.js';
import { define, setGlobal } from '../patch.js';
import { controlState, VALIDITY_FLAGS, type ControlState } from './control-state.js';
import { labelsOf } from './labels.js';
import { followOwner } from './ownership.js';
import { validate } from './validation.js';

const attached = new WeakMap<Element, SimulatedInternals>();

export function statesOf(element: Element): Set<string> | undefined {
  return attached.get(element)?.states;
}

function copyOf(entries: FormData): FormData {
  const copy = new FormData();
  entries.forEach((value, name) => copy.append(name, value));
  return copy;
}

class SimulatedInternals {
  readonly states = new Set<string>();
  readonly #element: HTMLElement;

  constructor(element: HTMLElement) {
    this.#element = element;
  }

  get #control(): ControlState {
    const state = controlState(this.#element);
    if (state) return state;
    throw new DOMException(`<${this.#element.localName}> is not form-associated.`, 'NotSupportedError');
  }

  get shadowRoot(): ShadowRoot | null {
    return this.#element.shadowRoot;
  }

  get form(): HTMLFormElement | null {
    return this.#control.form;
  }

  get labels(): HTMLLabelElement[] {
    return labelsOf(this.#control.element);
  }

  get validity(): ValidityState {
    return this.#control.validity;
  }

  get validationMessage(): string {
    return this.#control.message;
  }

  get willValidate(): boolean {
    return this.#control.willValidate;
  }

  setFormValue(value: string | File | FormData | null): void {
    this.#control.value = value instanceof FormData ? copyOf(value) : (value ?? null);
  }

  setValidity(flags: ValidityStateFlags = {}, message = '', anchor?: HTMLElement): void {
    const raised = VALIDITY_FLAGS.filter((flag) => flags[flag]);
    if (raised.length && !message) throw new TypeError('setValidity: a flag that is true needs a message.');
    this.#control.flags = Object.fromEntries(raised.map((flag) => [flag, true]));
    this.#control.message = raised.length ? message : '';
    this.#control.anchor = anchor;
  }

  checkValidity(): boolean {
    return validate([this.#control.element], false);
  }

  reportValidity(): boolean {
    return validate([this.#control.element], true);
  }
}

function attachInternals(this: HTMLElement): SimulatedInternals {
  if (attached.has(this))
    throw new DOMException(`<${this.localName}> already has its internals.`, 'NotSupportedError');
  const internals = new SimulatedInternals(this);
  attached.set(this, internals);
  followOwner(this);
  return internals;
}

export function installInternals(): void {
  for (const name of ARIA_PROPERTIES) define(SimulatedInternals.prototype, name, { value: null });
  setGlobal('ElementInternals', SimulatedInternals);
  define(HTMLElement.prototype, 'attachInternals', { value: attachInternals });
}
