import { html, nothing, type PropertyValues, type ReactiveElement, type TemplateResult } from 'lit';
import type { PropDeclarations } from '../../src/element/declaration.js';
import type { Problem } from '../../src/element/form-control.js';
import { parseJson } from '../../src/element/prop-type.js';
import { pureComputed } from '../../src/signals/computed.js';
import { detached } from '../../src/signals/context.js';
import { observable } from '../../src/signals/observable.js';
import { passName } from './field-name.js';
import { Field } from './field.js';
import { OptionListbox } from './option-listbox.js';
import { keyOf, OptionList, optionOfElement, optionOfItem, sameValues, type Option } from './option-model.js';
import { Popup } from './popup.js';

const SOURCES: unknown[] = ['options', 'labelField', 'valueField', 'groupField', 'disabledField'];

/** A value as a list of values. Text is read as JSON if it is an array in that form. */
function toList(value: unknown): unknown[] {
  const parsed = typeof value === 'string' ? parseJson(value) : value;
  return Array.isArray(parsed) ? parsed : keyOf(value) === '' ? [] : [value];
}

/** A field whose value is picked from a popup list of options. */
export abstract class OptionField extends Field {
  static override properties: PropDeclarations = {
    value: { default: null },
    options: { type: Array, default: [] },
    labelField: { type: String, default: 'label' },
    valueField: { type: String, default: 'value' },
    groupField: { type: String, default: 'group' },
    disabledField: { type: String, default: 'disabled' },
    placeholder: { type: String, default: '' },
    clearable: { type: Boolean, default: false },
    clearLabel: { type: String, default: 'Clear' },
    emptyLabel: { type: String, default: 'No items' },
    requiredLabel: { type: String, default: 'Please make a choice.' },
  };

  /** The options, as primitives or objects. They follow any `<option>` children. */
  declare options: readonly unknown[] | null;

  /** The field or dotted path that holds an option's text. */
  declare labelField: string;

  /** The field or dotted path that holds an option's value. An item that lacks it is its own value. */
  declare valueField: string;

  /** The field or dotted path that holds the heading of an option's group. */
  declare groupField: string;

  /** The field or dotted path that says whether an option is disabled. */
  declare disabledField: string;

  /** Shows while nothing is chosen. */
  declare placeholder: string;

  /** Offers a button that takes the choice back. */
  declare clearable: boolean;

  /** The accessible name of the clear button. */
  declare clearLabel: string;

  /** Shows in the list while there are no options. */
  declare emptyLabel: string;

  /** The validation message while it is `required` and nothing is chosen. */
  declare requiredLabel: string;

  #value: unknown = null;
  #open = false;
  /** The values of the children that were `selected` when they were last read. */
  #marked: string[] = [];
  readonly #version = observable(0);
  // The element may outlive the scope that it is created in.
  readonly #list = detached(() =>
    pureComputed(() => {
      this.#version();
      return new OptionList([
        ...this.#children.filter((child) => !child.hidden).map(optionOfElement),
        ...(this.options ?? []).map((item) => optionOfItem(item, this)),
      ]);
    }),
  );

  protected readonly listbox: OptionListbox;

  constructor() {
    super();
    // The popup comes first, because the listbox can scroll only once it is on show.
    new Popup(this, {
      panel: () => this.renderRoot.querySelector<HTMLElement>('.popup'),
      anchor: () => this.renderRoot.querySelector('.box'),
      isOpen: () => this.#open,
      dismiss: () => this.hideList(),
    });
    this.listbox = new OptionListbox(this, (option) => this.pick(option));
    this.addEventListener('focusin', () => this.#passName());
    new MutationObserver((records) => {
      const inside = records.filter(({ type, target }) => type !== 'attributes' || target !== this);
      if (inside.length) this.#readChildren(inside.some(({ attributeName }) => attributeName === 'selected'));
    }).observe(this, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: ['value', 'label', 'selected', 'disabled', 'hidden'],
    });
  }

  /** The chosen option's value, of any type, or null. The attribute is also what a form's reset goes back to. */
  set value(value: unknown) {
    this.#value = value;
  }

  get value(): unknown {
    return this.isMultiple ? toList(this.#value) : this.#value;
  }

  /** Whether the list is on show. */
  get open(): boolean {
    return this.#open;
  }

  /** The options to list now. */
  protected abstract get listed(): readonly Option[];

  /** The options that the value stands for. */
  protected abstract get chosen(): Option[];

  /** The user has picked an option. */
  protected abstract pick(option: Option): void;

  /** The element with the role `combobox`. */
  protected abstract renderCombobox(): TemplateResult;

  /** What the popup says below the options. */
  protected abstract renderMessage(): unknown;

  protected get isMultiple(): boolean {
    return false;
  }

  protected get list(): OptionList {
    return this.#list();
  }

  protected get values(): unknown[] {
    const { value } = this;
    return this.isMultiple ? toList(value) : [value];
  }

  protected get isBlank(): boolean {
    return this.chosen.every(({ value }) => keyOf(value) === '');
  }

  protected get isLocked(): boolean {
    return this.readonly || this.isDisabled;
  }

  protected get focusTarget(): HTMLElement | null | undefined {
    return this.shadowRoot?.querySelector<HTMLElement>('#control');
  }

  protected validate(): Problem | undefined {
    if (!this.required || !this.isBlank) return undefined;
    return { flags: { valueMissing: true }, message: this.requiredLabel };
  }

  protected showList(): void {
    if (this.isLocked) return;
    this.#open = true;
    this.listbox.list(this.listed);
    this.requestUpdate();
  }

  protected hideList(): void {
    this.#open = false;
    this.listbox.rewind();
  }

  /** Makes the chosen option active, if it is listed, and says whether it is. */
  protected moveToChosen(): boolean {
    const keys = new Set(this.chosen.map(({ value }) => keyOf(value)));
    const index = this.listed.findIndex(({ value }) => keys.has(keyOf(value)));
    if (index >= 0) this.listbox.moveTo(index);
    return index >= 0;
  }

  /** Sets the value for the user, and tells the page if that is a change. */
  protected choose(values: unknown[]): void {
    this.requestUpdate();
    if (sameValues(this.isMultiple ? values : [values[0]], this.values)) return;
    this.value = this.#toValue(values);
    this.emit('input', 'change');
  }

  protected clear(): void {
    this.choose([]);
  }

  /** The user has clicked the box. */
  protected clickBox(_event: MouseEvent): void {
    if (this.#open) return this.hideList();
    this.showList();
    this.moveToChosen();
  }

  #toValue(values: unknown[]): unknown {
    return this.isMultiple ? values : (values.at(-1) ?? null);
  }

  get #children(): HTMLOptionElement[] {
    return [...this.querySelectorAll('option')];
  }

  #invalidate(): void {
    this.#version(this.#version.peek() + 1);
  }

  /** `selected` gives way to a value from elsewhere, unless the page has just set or removed it. */
  #readChildren(insist = false): void {
    const before = this.#marked;
    const marked = this.#children.filter((child) => child.selected).map((child) => child.value);
    const now = (this.#marked = this.isMultiple ? marked : marked.slice(-1));
    this.#invalidate();
    detached(() => {
      const values = this.values.filter((value) => keyOf(value) !== '');
      const follows = !values.length || sameValues(values, before);
      if (!sameValues(now, before) && (now.length ? insist || follows : insist && follows))
        this.value = this.#toValue([...now]);
    });
    this.syncForm();
    this.requestUpdate();
  }

  /** Keeps a press on the box or the list from taking focus out of the field. */
  #press(event: MouseEvent): void {
    if (event.target === this.focusTarget) return;
    event.preventDefault();
    this.focus();
  }

  #clickedBox(event: MouseEvent): void {
    if (this.isLocked) return;
    if ((event.target as Element).closest('[part=clear]')) this.clear();
    else this.clickBox(event);
  }

  protected get canClear(): boolean {
    return !this.isBlank;
  }

  protected renderControl(): TemplateResult {
    const options = this.listed;
    const keys = new Set(this.chosen.map(({ value }) => keyOf(value)));
    const chosen = new Set(options.filter(({ value }) => keys.has(keyOf(value))));
    if (this.#open && this.isLocked) this.hideList();
    this.listbox.list(options);
    this.toggleState('open', this.#open);
    this.toggleState('blank', this.isBlank);
    return html`
      <div class="box" part="box" @mousedown=${this.#press} @click=${this.#clickedBox}>
        <slot name="prefix"></slot>${this.renderCombobox()}
        ${
          this.clearable && this.canClear && !this.isLocked
            ? html`<button part="clear" tabindex="-1" aria-label=${this.clearLabel}>
                <svg viewBox="0 0 24 24" aria-hidden="true"><path d="m8 8 8 8m0-8-8 8" /></svg>
              </button>`
            : nothing
        }
        <svg part="arrow" viewBox="0 0 24 24" aria-hidden="true"><path d="m7 10 5 5 5-5" /></svg>
      </div>
      <div class="popup" part="popup" popover="manual" @mousedown=${this.#press}>
        ${this.listbox.render({ options, chosen, multiple: this.isMultiple })}${this.renderMessage()}
      </div>
    `;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.#passName();
  }

  #passName(): void {
    const own = this.renderRoot.querySelector('#label:not([hidden])');
    for (const target of [this.focusTarget, this.listbox.element]) if (target) passName(this, target, own);
  }

  override requestUpdate(...args: Parameters<ReactiveElement['requestUpdate']>): void {
    // The form is brought up to date before the property's own signal fires.
    if (SOURCES.includes(args[0])) this.#invalidate();
    super.requestUpdate(...args);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#readChildren();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.hideList();
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    // A reset comes this way too, and a linked array must never be given text or null.
    if (name !== 'value') super.attributeChangedCallback(name, old, text);
    else if (text !== null) this.value = this.isMultiple ? toList(text) : text || null;
    else {
      const marked = this.#children.filter((child) => child.defaultSelected);
      this.value = this.#toValue(marked.map((child) => child.value));
    }
  }
}
