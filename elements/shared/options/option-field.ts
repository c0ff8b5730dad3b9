import {
  html,
  nothing,
  type CSSResultGroup,
  type PropertyValues,
  type ReactiveElement,
  type TemplateResult,
} from 'lit';
import type { Problem } from '../../../src/element/form-control.js';
import { property } from '../../../src/element/property.js';
import { pureComputed } from '../../../src/signals/computed.js';
import { detached } from '../../../src/signals/context.js';
import { observable } from '../../../src/signals/observable.js';
import { passName } from '../form/field-name.js';
import { fieldBoxStyles, fieldStyles } from '../form/field.styles.js';
import { Popup } from '../overlay/popup.js';
import { popupStyles } from '../overlay/popup.styles.js';
import { baseStyles } from '../styles/base.styles.js';
import { ChoiceField } from './choice-field.js';
import { optionFieldStyles } from './option-field.styles.js';
import { OptionListbox } from './option-listbox.js';
import {
  keyOf,
  observeOptions,
  OptionList,
  optionsOf,
  sameValues,
  toList,
  type Option,
} from './option-model.js';

/** The properties from which the list of options is built. */
const OPTION_PROPERTIES: unknown[] = ['options', 'labelField', 'valueField', 'groupField', 'disabledField'];

/**
 * A field whose value is picked from a popup list of options.
 *
 * @slot prefix - Goes in the box, before the text.
 * @csspart box - The bordered box.
 * @csspart clear - The clear button.
 * @csspart arrow - The arrow at the end of the box.
 * @csspart popup - The panel that holds the list.
 * @csspart listbox - The list.
 * @csspart group-label - The heading of a group.
 * @csspart option - Each option.
 * @csspart selected - An option that is chosen.
 * @csspart active - The option that the keys are on.
 * @csspart message - What the panel says in place of options.
 * @cssstate open - The list is on show.
 * @cssstate blank - Nothing is chosen.
 * @fires {Event} input - The user has changed the value.
 * @fires {Event} change - The user has changed the value; follows `input`.
 */
export abstract class OptionField extends ChoiceField {
  static override styles: CSSResultGroup = [
    baseStyles,
    fieldStyles,
    fieldBoxStyles,
    popupStyles,
    optionFieldStyles,
  ];

  /** The field or dotted path that holds the heading of an option's group. */
  @property({ type: String, default: 'group' }) accessor groupField!: string;

  /** Shows while nothing is chosen. */
  @property({ type: String, default: '' }) accessor placeholder!: string;

  /** Offers a button that takes the choice back. */
  @property({ type: Boolean, default: false }) accessor clearable!: boolean;

  /** The accessible name of the clear button. */
  @property({ type: String, default: 'Clear' }) accessor clearLabel!: string;

  /** Shows in the list while there are no options. */
  @property({ type: String, default: 'No items' }) accessor emptyLabel!: string;

  #value: unknown = null;
  #open = false;
  /** The values of the children that were `selected` when they were last read. */
  #selectedChildValues: string[] = [];
  /** Counts the changes to what the list is built from. */
  readonly #listVersion = observable(0);
  // Detached, because the element may outlive the reactive scope in which it is created.
  readonly #list = detached(() =>
    pureComputed(() => {
      this.#listVersion();
      return new OptionList(optionsOf(this));
    }),
  );

  /** @internal */
  protected readonly listbox: OptionListbox = this.#createListbox();

  constructor() {
    super();
    this.addEventListener('focusin', () => this.#nameListbox());
    observeOptions(this, (selectedChanged) => this.#readChildren(selectedChanged));
  }

  /** The chosen option's value, of any type, or null. The attribute is also what a form's reset goes back to. */
  @property({ default: null })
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

  /** The options to list now. @internal */
  protected abstract get listed(): readonly Option[];

  /** The options that the value stands for. @internal */
  protected abstract get chosen(): Option[];

  /** The user has picked an option. @internal */
  protected abstract pick(option: Option): void;

  /** The element with the role `combobox`. @internal */
  protected abstract renderCombobox(): TemplateResult;

  /** What the popup says below the options. @internal */
  protected abstract renderMessage(): unknown;

  /** @internal */
  protected get isMultiple(): boolean {
    return false;
  }

  /** @internal */
  protected get list(): OptionList {
    return this.#list();
  }

  /** @internal */
  protected get values(): unknown[] {
    const { value } = this;
    return this.isMultiple ? toList(value) : [value];
  }

  /** @internal */
  protected get isBlank(): boolean {
    return this.chosen.every(({ value }) => keyOf(value) === '');
  }

  /** @internal */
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

  /** @internal */
  protected showList(): void {
    if (this.isLocked) return;
    this.#open = true;
    this.listbox.list(this.listed);
    this.requestUpdate();
  }

  /** @internal */
  protected hideList(): void {
    this.#open = false;
    this.listbox.rewind();
  }

  /** Makes the chosen option active, if it is listed, and says whether it is. @internal */
  protected moveToChosen(): boolean {
    const index = this.listed.findIndex(this.#chosenMatcher());
    if (index >= 0) this.listbox.moveTo(index);
    return index >= 0;
  }

  /** Sets the value on the user's behalf, and fires `input` and `change` if it differs. @internal */
  protected choose(values: unknown[]): void {
    this.requestUpdate();
    if (sameValues(this.isMultiple ? values : [values[0]], this.values)) return;
    this.value = this.#toValue(values);
    this.emit('input', 'change');
  }

  /** @internal */
  protected clear(): void {
    this.choose([]);
  }

  /** The user has clicked the box. @internal */
  protected clickBox(_event: MouseEvent): void {
    if (this.#open) {
      this.hideList();
      return;
    }
    this.showList();
    this.moveToChosen();
  }

  #createListbox(): OptionListbox {
    // The popup's controller is added first, because the listbox can scroll only after the popup has been shown.
    new Popup(this, {
      panel: () => this.renderRoot.querySelector<HTMLElement>('.popup'),
      anchor: () => this.renderRoot.querySelector('.box'),
      isOpen: () => this.#open,
      dismiss: () => this.hideList(),
    });
    return new OptionListbox(this, (option) => this.pick(option));
  }

  /** Makes a test for chosen options. It compares keys, because a source gives new objects for the same values. */
  #chosenMatcher(): (option: Option) => boolean {
    const keys = new Set(this.chosen.map(({ value }) => keyOf(value)));
    return ({ value }) => keys.has(keyOf(value));
  }

  #toValue(values: unknown[]): unknown {
    return this.isMultiple ? values : (values.at(-1) ?? null);
  }

  get #children(): HTMLOptionElement[] {
    return [...this.querySelectorAll('option')];
  }

  #invalidateList(): void {
    this.#listVersion(this.#listVersion.peek() + 1);
  }

  /**
   * Reads the `<option>` children again. A value that was set in another way wins over a `selected` child, unless
   * `selectedChanged` says that the page has just set or removed that attribute.
   */
  #readChildren(selectedChanged = false): void {
    const before = this.#selectedChildValues;
    const selected = this.#children.filter((child) => child.selected).map((child) => child.value);
    const now = this.isMultiple ? selected : selected.slice(-1);
    this.#selectedChildValues = now;
    this.#invalidateList();
    detached(() => {
      if (sameValues(now, before)) return;
      const values = this.values.filter((value) => keyOf(value) !== '');
      const followsChildren = !values.length || sameValues(values, before);
      // Emptying the value takes both conditions, so that removing a selected child does not lose the value.
      const adopts = now.length ? selectedChanged || followsChildren : selectedChanged && followsChildren;
      if (adopts) this.value = this.#toValue([...now]);
    });
    this.syncForm();
    this.requestUpdate();
  }

  /** Keeps a press on the box or the list from taking focus out of the field. */
  #onMouseDown(event: MouseEvent): void {
    if (event.target === this.focusTarget) return;
    event.preventDefault();
    this.focus();
  }

  #onBoxClick(event: MouseEvent): void {
    if (this.isLocked) return;
    if ((event.target as Element).closest('[part=clear]')) this.clear();
    else this.clickBox(event);
  }

  /** @internal */
  protected get canClear(): boolean {
    return !this.isBlank;
  }

  protected renderControl(): TemplateResult {
    const options = this.listed;
    const chosen = new Set(options.filter(this.#chosenMatcher()));
    if (this.#open && this.isLocked) this.hideList();
    this.listbox.list(options);
    this.toggleState('open', this.#open);
    this.toggleState('blank', this.isBlank);
    return html`
      <div class="box" part="box" @mousedown=${this.#onMouseDown} @click=${this.#onBoxClick}>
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
      <div class="popup" part="popup" popover="manual" @mousedown=${this.#onMouseDown}>
        ${this.listbox.render(chosen, this.isMultiple)}${this.renderMessage()}
      </div>
    `;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.#nameListbox();
  }

  #nameListbox(): void {
    const { element } = this.listbox;
    if (element) passName(this, element, this.renderRoot.querySelector('#label:not([hidden])'));
  }

  override requestUpdate(...args: Parameters<ReactiveElement['requestUpdate']>): void {
    // The form value is updated before the property's signal fires, so the list has to be invalidated here.
    if (OPTION_PROPERTIES.includes(args[0])) this.#invalidateList();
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
    if (name !== 'value') {
      super.attributeChangedCallback(name, old, text);
      return;
    }
    // `value` is converted here, also on a form's reset, so that a linked array is never given text or null.
    if (text === null) {
      const defaults = this.#children.filter((child) => child.defaultSelected);
      this.value = this.#toValue(defaults.map((child) => child.value));
    } else {
      this.value = this.isMultiple ? toList(text) : text || null;
    }
  }
}
