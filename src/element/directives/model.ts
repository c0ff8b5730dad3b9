import { noChange, type ElementPart, type ReactiveElement } from 'lit';
import { directive, PartType, type DirectiveResult, type PartInfo } from 'lit/directive.js';
import { isObservable, peek } from '../../signals/checks.js';
import { reportingErrors } from '../../signals/errors.js';
import type { WritableObservable } from '../../signals/types.js';
import { cellsOf } from '../cell.js';
import { DEFERRED } from '../hydration/server-root.js';
import { readField, writeField, type Field } from './field-value.js';
import { FollowingDirective } from './following.js';

/** Throws unless the argument of a `model()` on `tag` is an observable. @internal */
export function requireObservable(source: unknown, tag: string): void {
  if (!isObservable(source)) throw new TypeError(`model() on <${tag}>: expected an observable.`);
}

/** A server's renderer passes over a directive on a tag, so `knockon/ssr` looks for this class itself. @internal */
export class ModelDirective extends FollowingDirective {
  #field!: Field;
  #name = 'value';
  #source!: WritableObservable;
  /** Whether the field is one of ours, which links to the source itself. */
  #linked = false;
  #listening = false;
  /** The last value that was not empty, to tell the model's type by. */
  #sample?: unknown;

  constructor(part: PartInfo) {
    super(part);
    if (part.type === PartType.CHILD) throw new Error('model() belongs on a field: <input ${model(name)}>.');
  }

  render(_source: WritableObservable, _name?: string): unknown {
    return noChange;
  }

  override update(part: ElementPart, [source, name]: [WritableObservable, string?]): unknown {
    const field = part.element as Field;
    this.#field = field;
    requireObservable(source, field.localName);
    if (this.#awaitsDefinition(part, source, name)) return noChange;
    this.#name = name ?? (field.modelProperty as string | undefined) ?? 'value';
    if (source !== this.#source) this.#sample = undefined;
    this.#source = source;
    this.#linked = 'signals' in field;
    if (this.#linked) {
      this.follow(undefined);
      field[this.#name] = source;
      return noChange;
    }
    if (!this.#listening) this.#listen();
    this.changed(this.follow(source));
    // Lit has yet to render the options of a select, and the attributes that come after this part.
    queueMicrotask(() => {
      if (!field.matches(':focus:not(select)')) this.#refresh();
    });
    return noChange;
  }

  handleEvent(): void {
    if (!this.isConnected || this.#linked) return;
    const held = peek(this.#source);
    const value = readField(this.#field, this.#name, held, this.#sample);
    // One action fires both events, and an array would count as a change each time.
    const same =
      Array.isArray(value) && Array.isArray(held)
        ? value.length === held.length && value.every((item, index) => item === held[index])
        : value === held;
    if (!same) reportingErrors(() => this.#source(value));
  }

  protected changed(value: unknown): void {
    if (this.#linked) return;
    const sample: unknown = Array.isArray(value) ? value[0] : value;
    if (sample != null && sample !== '') this.#sample = sample;
    writeField(this.#field, this.#name, value);
  }

  protected override disconnected(): void {
    super.disconnected();
    const cell = cellsOf(this.#field as HTMLElement as ReactiveElement)?.get(this.#name);
    if (cell?.source === this.#source) cell.link(undefined);
  }

  protected override reconnected(): void {
    if (this.#linked) this.#field[this.#name] = this.#source;
    else super.reconnected();
  }

  /**
   * Only its class knows which property of an element to bind. So one that a server has drawn, and whose tag is still
   * being loaded, is kept from hydrating without its value.
   */
  #awaitsDefinition(part: ElementPart, source: WritableObservable, name?: string): boolean {
    const field = this.#field;
    if (!field.shadowRoot || field.constructor !== HTMLElement) return false;
    field.setAttribute(DEFERRED, '');
    void customElements.whenDefined(field.localName).then(() => {
      if (field.constructor !== HTMLElement) this.update(part, [source, name]);
      field.removeAttribute(DEFERRED);
    });
    return true;
  }

  #listen(): void {
    const field = this.#field;
    this.#listening = true;
    field.addEventListener('input', this);
    field.addEventListener('change', this);
    // The chosen option may arrive later, from a list that renders by itself.
    if (field.localName === 'select')
      new MutationObserver(() => this.#refresh()).observe(field, { childList: true, subtree: true });
  }

  #refresh(): void {
    if (this.isConnected) reportingErrors(() => this.changed(peek(this.#source)));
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
