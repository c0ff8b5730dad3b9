import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { cellsOf } from '../../../src/element/cell.js';
import { property } from '../../../src/element/property.js';
import { baseStyles } from '../styles/base.styles.js';
import { Field } from './field.js';
import { setAttribute } from './field-name.js';
import { submitOnEnter } from './field-submit.js';
import { fieldBoxStyles, fieldStyles } from './field.styles.js';

/** Attributes that every element has a property for already. */
const GLOBAL = ['inputmode', 'enterkeyhint'];

/**
 * A field around one native `<input>`, whose content has to be converted to give the value.
 *
 * @attr {string} inputmode - Passed on to the native field.
 * @attr {string} enterkeyhint - Passed on to the native field.
 * @slot prefix - Goes in the box, before the text.
 * @slot suffix - Goes in the box, after the text.
 * @csspart box - The bordered box.
 * @csspart input - The native `<input>`.
 */
export abstract class ConvertingField extends Field {
  static override styles: CSSResultGroup = [baseStyles, fieldStyles, fieldBoxStyles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...GLOBAL];
  }

  /** What the browser may fill the field with, as on `<input>`. */
  @property({ type: String }) accessor autocomplete!: string | undefined;

  /** Made by hand, so that it can validate before the first render. @internal */
  protected readonly field: HTMLInputElement = Object.assign(document.createElement('input'), {
    id: 'control',
    part: 'input',
    spellcheck: false,
  });

  /** The value when the edit began, and those sent since that have not come back. There is none between edits. */
  #before?: { value: unknown; awaited: Set<unknown> };
  #sending = false;
  #committing = false;

  constructor() {
    super();
    const { field } = this;
    field.addEventListener('input', (event) => {
      const changed = this.edit(() => this.read((event as InputEvent).isComposing));
      // The browser's own event leaves the shadow root by itself; one from a script may not.
      if (changed && !event.composed) this.emit('input');
    });
    field.addEventListener('change', (event) => {
      event.stopPropagation();
      if (this.changeEndsEdit) this.commit();
    });
    field.addEventListener('blur', () => this.commit());
    field.addEventListener('keydown', (event) => submitOnEnter(this, event, () => this.commit()));
  }

  abstract get value(): unknown;

  /** The type of the native field. A form counts its single-line fields by it. @internal */
  get type(): string {
    return this.field.type;
  }

  /** Selects all that is in the field. */
  select(): void {
    this.field.select();
  }

  /** Writes the value that the field's content stands for. @internal */
  protected abstract read(composing: boolean): void;

  /** Puts the value in the field, unless the field holds something that could not be read. @internal */
  protected abstract show(): void;

  /** The attributes of the native field that are particular to this control. @internal */
  protected abstract get fieldAttributes(): Record<string, unknown>;

  /** Whether the native `change` event means that the user has finished. @internal */
  protected get changeEndsEdit(): boolean {
    return true;
  }

  /** @internal */
  protected get editing(): boolean {
    return !!this.#before;
  }

  protected get focusTarget(): HTMLElement {
    return this.field;
  }

  /** Runs `write` as a part of the user's edit, and says whether the value changed. @internal */
  protected edit(write: () => void): boolean {
    const { value } = this;
    this.#before ??= { value, awaited: new Set() };
    this.#sending = true;
    try {
      write();
    } finally {
      this.#sending = false;
    }
    this.syncForm();
    this.requestUpdate();
    return this.value !== value;
  }

  /** Ends the edit, and shows what the model has made of it. @internal */
  protected commit(): void {
    const before = this.#before;
    this.#before = undefined;
    this.show();
    this.#committing = true;
    if (before && before.value !== this.value) this.emit('change');
    else if (this.validity.badInput) this.touch();
    this.#committing = false;
  }

  /** Notes a value that the model has not taken at once, and may hand back after the next keystroke. @internal */
  protected awaitEcho(sent: unknown): void {
    this.#before?.awaited.add(sent);
  }

  /** @internal */
  protected isLateEcho(value: unknown): boolean {
    return !!this.#before?.awaited.has(value);
  }

  /**
   * Whether a value that is being assigned only answers the user's edit, and so must leave the field's content
   * alone. Links and frameworks hand back the value that they were given, at any time.
   * @internal
   */
  protected isEcho(unchanged: boolean): boolean {
    if (this.#sending) return true;
    const echo = unchanged && (this.editing || this.#committing || !!cellsOf(this)?.get('value')?.source);
    if (!echo) this.#before = undefined;
    return echo;
  }

  /** The native field, with its attributes up to date. @internal */
  protected configuredField(): HTMLInputElement {
    const attributes: Record<string, unknown> = {
      name: this.name || null,
      autocomplete: this.autocomplete,
      required: this.required && '',
      readonly: this.readonly && '',
      disabled: this.isDisabled && '',
      ...this.fieldAttributes,
    };
    for (const name of GLOBAL) attributes[name] = this.getAttribute(name) ?? attributes[name];
    for (const name in attributes) setAttribute(this.field, name, attributes[name]);
    return this.field;
  }

  /** What goes at the end of the box. @internal */
  protected renderButtons(): unknown {
    return nothing;
  }

  protected renderControl(): TemplateResult {
    return html`
      <div class="box" part="box" @mousedown=${this.#press}>
        <slot name="prefix"></slot>${this.configuredField()}<slot name="suffix"></slot>${this.renderButtons()}
      </div>
    `;
  }

  #press(event: MouseEvent): void {
    if (event.target !== event.currentTarget) return;
    event.preventDefault();
    this.focus();
  }

  /** @internal */
  override formResetCallback(): void {
    this.#before = undefined;
    super.formResetCallback();
    this.show();
    this.syncForm();
  }
}
