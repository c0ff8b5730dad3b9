import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { cellsOf } from '../../../src/element/cell.js';
import { adoptField, createField } from '../../../src/element/form/native-field.js';
import { ADOPT_NODES } from '../../../src/element/hydration/server-root.js';
import { baseStyles } from '../styles/base.styles.js';
import { Field } from './field.js';
import { setAttribute } from './field-name.js';
import { submitOnEnter } from './field-submit.js';
import { fieldBoxStyles, fieldStyles } from './field.styles.js';

/** Attributes to pass on to the native field. They are not declared, because `HTMLElement` has their properties. */
const GLOBAL_ATTRIBUTES = ['inputmode', 'enterkeyhint'];

/** An edit by the user, from the first keystroke until it is committed. */
interface Edit {
  /** The value when the edit began. */
  initialValue: unknown;
  /** The values that were written during the edit and that the model did not take at once. */
  awaited: Set<unknown>;
}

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
    return [...super.observedAttributes, ...GLOBAL_ATTRIBUTES];
  }

  /**
   * The native field. It is created outside the template, so that it can validate before the first render.
   * @internal
   */
  protected field: HTMLInputElement = createField(this, 'input');

  readonly #setUps: ((field: HTMLInputElement) => void)[] = [];
  #currentEdit?: Edit;
  /** True while the user's input is being written to the value. */
  #sending = false;
  #committing = false;

  constructor() {
    super();
    this.field.id = 'control';
    this.field.setAttribute('part', 'input');
    this.field.setAttribute('spellcheck', 'false');
    this.setUpField((field) => this.#listenTo(field));
  }

  /** Runs `setUp` on the native field, and again on a server's when that takes its place. @internal */
  protected setUpField(setUp: (field: HTMLInputElement) => void): void {
    this.#setUps.push(setUp);
    setUp(this.field);
  }

  /** @internal */
  [ADOPT_NODES](root: ShadowRoot): void {
    const { field, edited } = adoptField(root, this.configuredField());
    if (field === this.field) return;
    this.field = field;
    if (edited) this.#currentEdit ??= { initialValue: this.value, awaited: new Set() };
    for (const setUp of this.#setUps) setUp(field);
  }

  #listenTo(field: HTMLInputElement): void {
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

  /** @internal */
  protected override get nativeType(): string {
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
    return !!this.#currentEdit;
  }

  protected get focusTarget(): HTMLElement {
    return this.field;
  }

  /** Runs `write` as a part of the user's edit, and says whether the value changed. @internal */
  protected edit(write: () => void): boolean {
    const { value } = this;
    this.#currentEdit ??= { initialValue: value, awaited: new Set() };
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

  /** A subclass saves `{ text }` for content that is no valid value. It is put back and read again. @internal */
  protected override restoreAnswer(answer: unknown): void {
    const text = (answer as { text?: unknown } | null)?.text;
    if (typeof text !== 'string') {
      super.restoreAnswer(answer);
      return;
    }
    this.field.value = text;
    this.edit(() => this.read(false));
    this.#currentEdit = undefined;
    this.show();
    this.touch();
  }

  /** Ends the edit and shows the resulting value, which the model may have changed. @internal */
  protected commit(): void {
    const edit = this.#currentEdit;
    this.#currentEdit = undefined;
    this.show();
    this.#committing = true;
    if (edit && edit.initialValue !== this.value) this.emit('change');
    else if (this.validity.badInput) this.touch();
    this.#committing = false;
  }

  /**
   * Remembers a value that the model did not take at once, and may assign back after the next keystroke.
   * @internal
   */
  protected awaitEcho(sent: unknown): void {
    this.#currentEdit?.awaited.add(sent);
  }

  /** @internal */
  protected isLateEcho(value: unknown): boolean {
    return !!this.#currentEdit?.awaited.has(value);
  }

  /**
   * Whether a value that is being assigned is an echo of the user's edit, and so must not replace the field's
   * content. Links and frameworks may assign back the value that they were given at any time. Any other assignment
   * ends the edit.
   * @internal
   */
  protected isEcho(unchanged: boolean): boolean {
    if (this.#sending) return true;
    const echo = unchanged && (this.editing || this.#committing || !!cellsOf(this)?.get('value')?.source);
    if (!echo) this.#currentEdit = undefined;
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
    for (const name of GLOBAL_ATTRIBUTES) attributes[name] = this.getAttribute(name) ?? attributes[name];
    for (const name in attributes) setAttribute(this.field, name, attributes[name]);
    return this.field;
  }

  /** What goes at the end of the box. @internal */
  protected renderButtons(): unknown {
    return nothing;
  }

  protected renderControl(): TemplateResult {
    return html`
      <div class="box" part="box" @mousedown=${this.#onBoxMouseDown}>
        <slot name="prefix"></slot>${this.configuredField()}<slot name="suffix"></slot>${this.renderButtons()}
      </div>
    `;
  }

  /** A press on the box's padding focuses the field. */
  #onBoxMouseDown(event: MouseEvent): void {
    if (event.target !== event.currentTarget) return;
    event.preventDefault();
    this.focus();
  }

  /** @internal */
  override formResetCallback(): void {
    this.#currentEdit = undefined;
    super.formResetCallback();
    this.show();
    this.syncForm();
  }
}
