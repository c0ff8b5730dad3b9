import { noChange, type ElementPart } from 'lit';
import { directive, PartType, type DirectiveResult, type PartInfo } from 'lit/directive.js';
import { isObservable } from '../../signals/checks.js';
import type { WritableObservable } from '../../signals/types.js';
import { FollowingDirective } from './following.js';

type Field = HTMLElement & Record<string, unknown>;

/** What the model is to hold for the state of `field`, given what it holds now. */
function read(field: Field, name: string, held: unknown): unknown {
  if (field instanceof HTMLSelectElement && field.multiple)
    return Array.from(field.selectedOptions, ({ value }) => value);
  if (!(field instanceof HTMLInputElement)) return field[name];
  const { type, value, checked } = field;
  if (type === 'number' || type === 'range') return value === '' ? null : field.valueAsNumber;
  if (type !== 'checkbox') return value;
  if (!Array.isArray(held)) return checked;
  const others = held.filter((item) => item !== value);
  return checked ? [...others, value] : others;
}

function write(field: Field, name: string, value: unknown): void {
  const type = field instanceof HTMLInputElement && field.type;
  if (field instanceof HTMLSelectElement && field.multiple) {
    for (const option of field.options)
      option.selected = Array.isArray(value) && value.includes(option.value);
  } else if (type === 'radio') field.checked = value != null && String(value as string) === field.value;
  else if (type === 'checkbox') field.checked = Array.isArray(value) ? value.includes(field.value) : !!value;
  // Writing what the field already holds would move the caret, or turn "1.0" into "1" under the user's hands.
  else if (read(field, name, value) !== value)
    field[name] = field.localName.includes('-') ? value : (value ?? '');
}

class ModelDirective extends FollowingDirective {
  #field?: Field;
  #name = 'value';
  #source!: WritableObservable;

  constructor(part: PartInfo) {
    super(part);
    if (part.type === PartType.CHILD) throw new Error('model() belongs on a field: <input ${model(name)}>.');
  }

  render(_source: WritableObservable, _name?: string): unknown {
    return noChange;
  }

  override update(part: ElementPart, [source, name]: [WritableObservable, string?]): unknown {
    const field = part.element as Field;
    if (!isObservable(source))
      throw new TypeError(`model() on <${field.localName}>: expected an observable.`);
    this.#name = name ?? (field.modelProperty as string | undefined) ?? 'value';
    this.#source = source;
    if ('signals' in field) {
      field[this.#name] = source;
      return noChange;
    }
    if (!this.#field) {
      this.#field = field;
      field.addEventListener('input', this);
      field.addEventListener('change', this);
    }
    this.changed(this.follow(source));
    // Lit has yet to render the options of a select, and the attributes that come after this part.
    queueMicrotask(() => field.matches(':focus:not(select)') || this.changed(this.#source.peek()));
    return noChange;
  }

  handleEvent(): void {
    const held = this.#source.peek();
    const value = read(this.#field as Field, this.#name, held);
    // One action fires both events, and an array would count as a change each time.
    const same =
      Array.isArray(value) && Array.isArray(held)
        ? value.length === held.length && value.every((item) => held.includes(item))
        : value === held;
    if (!same) this.#source(value);
  }

  protected changed(value: unknown): void {
    if (this.#field) write(this.#field, this.#name, value);
  }
}

/**
 * Binds a form field to an observable, both ways: `<input ${model(name)}>`. On a custom element, `name` is the
 * property to bind; it defaults to `value`.
 */
export const model = /* @__PURE__ */ directive(ModelDirective) as <T>(
  source: WritableObservable<T>,
  name?: string,
) => DirectiveResult;
