import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import type { Problem } from '../../../src/element/form-control.js';
import { property } from '../../../src/element/property.js';
import { passName } from '../form/field-name.js';
import { fieldBoxStyles, fieldStyles } from '../form/field.styles.js';
import { Popup } from '../overlay/popup.js';
import { popupStyles } from '../overlay/popup.styles.js';
import { baseStyles } from '../styles/base.styles.js';
import { ChoiceField } from './choice-field.js';
import { optionFieldStyles } from './option-field.styles.js';
import { OptionListbox } from './option-listbox.js';
import { keyOf, sameValues, type Option } from './option-model.js';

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

  #open = false;

  /** @internal */
  protected readonly listbox: OptionListbox = this.#createListbox();

  constructor() {
    super();
    this.addEventListener('focusin', () => this.#nameListbox());
  }

  /** The chosen option's value, of any type, or null. The attribute is also what a form's reset goes back to. */
  @property({ default: null })
  set value(value: unknown) {
    this.choice = value;
  }

  get value(): unknown {
    return this.choice;
  }

  /** Whether the list is on show. */
  get open(): boolean {
    return this.#open;
  }

  /** The options to list now. @internal */
  protected abstract get listed(): readonly Option[];

  /** The user has picked an option. @internal */
  protected abstract pick(option: Option): void;

  /** The element with the role `combobox`. @internal */
  protected abstract renderCombobox(): TemplateResult;

  /** What the popup says below the options. @internal */
  protected abstract renderMessage(): unknown;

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

  /** The user has pressed Escape, or pressed the pointer somewhere else. @internal */
  protected dismissList(_reason: 'escape' | 'outside'): void {
    this.hideList();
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
    this.value = this.toValue(values);
    this.emit('input', 'change');
  }

  /** Chooses one option on the user's behalf, even if the one chosen now has a value with the same text. @internal */
  protected chooseOption(option: Option): void {
    const before = this.chosen.at(0);
    this.list.preferred = option.origin;
    if (before && this.list.has(before) && this.list.has(option)) {
      this.requestUpdate();
      if (before === option) return;
      this.value = option.value;
      this.emit('input', 'change');
    } else {
      this.choose([option.value]);
    }
  }

  /** @internal */
  protected clear(): void {
    this.choose([]);
  }

  /** The user has clicked the box. @internal */
  protected clickBox(_event: MouseEvent): void {
    if (this.#open) {
      this.dismissList('outside');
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
      dismiss: (reason) => this.dismissList(reason),
    });
    return new OptionListbox(this, (option) => this.pick(option));
  }

  /** Makes a test for chosen options. A source gives new objects for the same values, so those compare by key. */
  #chosenMatcher(): (option: Option) => boolean {
    const { chosen, list } = this;
    const keys = new Set(chosen.map(({ value }) => keyOf(value)));
    const options = new Set(chosen);
    return (option) =>
      list.has(option) && !this.isMultiple ? options.has(option) : keys.has(keyOf(option.value));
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
    if (this.#open && this.isLocked) this.hideList();
    this.listbox.list(this.listed);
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
        ${this.listbox.render(this.#chosenMatcher(), this.isMultiple)}${this.renderMessage()}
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

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.hideList();
  }
}
