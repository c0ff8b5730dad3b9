import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { FormValue, Problem } from '../../src/element/form-control.js';
import { property } from '../../src/element/property.js';
import { oneOf } from '../../src/element/types.js';
import { detached } from '../../src/signals/context.js';
import { submitOnEnter } from '../shared/form/field-submit.js';
import { fieldStyles } from '../shared/form/field.styles.js';
import { markStyles } from '../shared/form/toggle.styles.js';
import { ChoiceField } from '../shared/options/choice-field.js';
import { formText, keyOf, observeOptions, optionsOf, type Option } from '../shared/options/option-model.js';
import { baseStyles } from '../shared/styles/base.styles.js';
import { styles } from './radio-group.styles.js';

const ORIENTATIONS = oneOf('vertical', 'horizontal');

/**
 * The index of the option for `value`, or -1. An exact match wins over one with the same text, and null does not
 * match an option whose value is empty.
 */
function indexOfValue(options: Option[], value: unknown): number {
  const exact = options.findIndex((option) => option.value === value);
  if (exact >= 0 || value == null) return exact;
  return options.findIndex((option) => keyOf(option.value) === keyOf(value));
}

/**
 * A choice of one from a few options that are all on show, given as `<option>` children or as `options`.
 *
 * @tagname radio-group
 * @csspart group - What holds the options.
 * @csspart option - Each option, with its text.
 * @csspart selected - The option that is chosen.
 * @csspart input - The native radio button of an option.
 * @csspart mark - The dot in a radio button.
 * @fires {Event} input - The user has chosen another option.
 * @fires {Event} change - The user has chosen another option.
 */
export class RadioGroup extends ChoiceField {
  static override styles: CSSResultGroup = [baseStyles, fieldStyles, markStyles, styles];

  /** The chosen option's value, of any type, or null. The attribute is also what a form's reset goes back to. */
  @property({ default: null }) accessor value!: unknown;

  /** Whether the options stand in a column, or in a row that wraps. */
  @property({ type: ORIENTATIONS, default: 'vertical' }) accessor orientation!: 'vertical' | 'horizontal';

  /** The value of the child that was `selected` when they were last read. */
  #selectedChildValue: string | null = null;

  constructor() {
    super();
    observeOptions(this, () => this.#readChildren());
    this.addEventListener('click', (event) => {
      // After a click on the label or between the options, the browser has focused the first radio button. Move
      // focus to the checked one.
      const onOption = event
        .composedPath()
        .some((node) => node instanceof Element && node.part.contains('option'));
      if (!onOption && this.shadowRoot?.activeElement) this.focus();
    });
  }

  get #chosen(): Option | undefined {
    const options = optionsOf(this);
    return options[indexOfValue(options, this.value)];
  }

  get #radios(): HTMLInputElement[] {
    return [...(this.shadowRoot?.querySelectorAll<HTMLInputElement>('input:enabled') ?? [])];
  }

  protected get formValue(): FormValue {
    const chosen = this.#chosen;
    return chosen ? formText(chosen) : null;
  }

  /** The browser gives the state back as text, which must not take the place of a value of another type. */
  protected override get formState(): FormValue {
    return typeof this.#chosen?.value === 'string' ? this.formValue : null;
  }

  protected get focusTarget(): HTMLElement | undefined {
    const radios = this.#radios;
    return radios.find(({ checked }) => checked) ?? radios[0];
  }

  /** @internal */
  protected override get ariaTarget(): Element | null | undefined {
    return this.shadowRoot?.querySelector('[role=radiogroup]');
  }

  protected validate(): Problem | undefined {
    if (!this.required || this.#chosen) return undefined;
    return { flags: { valueMissing: true }, message: this.requiredLabel };
  }

  /** Reads the `<option>` children again. A value that was set in another way wins over a `selected` child. */
  #readChildren(): void {
    const before = this.#selectedChildValue;
    const selected = [...this.querySelectorAll('option')].filter((child) => child.defaultSelected);
    this.#selectedChildValue = selected.at(-1)?.value ?? null;
    const value = detached(() => this.value);
    if (selected.length && this.#selectedChildValue !== before && (value == null || value === before)) {
      this.value = this.#selectedChildValue;
    }
    this.syncForm();
    this.requestUpdate();
  }

  /**
   * Implements the arrow keys. The browser does not, because the radio buttons share no name: if they did, Tab
   * would skip a group whose checked button is disabled.
   */
  #onKeyDown(event: KeyboardEvent): void {
    submitOnEnter(this, event);
    const forward = this.matches(':dir(rtl)') ? -1 : 1;
    const step = { ArrowDown: 1, ArrowUp: -1, ArrowRight: forward, ArrowLeft: -forward }[event.key];
    if (!step || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const radios = this.#radios;
    const next = radios.at((radios.indexOf(event.target as HTMLInputElement) + step) % radios.length);
    next?.focus();
    next?.click();
  }

  #onRadioClick(event: MouseEvent): void {
    if (this.readonly) event.preventDefault();
  }

  /** The radio button's own `input` event leaves the shadow root by itself. */
  #choose({ value }: Option): void {
    this.value = value;
    // Render at once, because a radio button that stayed checked would fire no event on the next click.
    this.requestUpdate();
    this.performUpdate();
  }

  #onChange(event: Event): void {
    event.stopPropagation();
    this.emit('change');
  }

  #onFocusChange(): void {
    this.requestUpdate();
  }

  protected renderControl(): TemplateResult {
    const options = optionsOf(this);
    const chosen = indexOfValue(options, this.value);
    const focused = [...this.renderRoot.querySelectorAll('input')].findIndex((radio) =>
      radio.matches(':focus'),
    );
    // The group has one tab stop: the focused option, or else the chosen one, or else the first that is enabled.
    const tabStop = [focused, chosen, ...options.keys()].find((index) => options[index]?.disabled === false);
    return html`
      <div
        part="group"
        role="radiogroup"
        aria-orientation=${this.orientation ?? nothing}
        aria-required=${this.required || nothing}
        aria-readonly=${this.readonly || nothing}
        aria-disabled=${this.isDisabled || nothing}
        @keydown=${this.#onKeyDown}
        @change=${this.#onChange}
        @focusin=${this.#onFocusChange}
        @focusout=${this.#onFocusChange}
      >
        ${options.map(
          (option, index) => html`
            <label class="row" part=${index === chosen ? 'option selected' : 'option'}>
              <span class="control">
                <input
                  type="radio"
                  part="input"
                  tabindex=${index === tabStop ? 0 : -1}
                  aria-posinset=${index + 1}
                  aria-setsize=${options.length}
                  .checked=${live(index === chosen)}
                  ?disabled=${this.isDisabled || option.disabled}
                  @click=${this.#onRadioClick}
                  @input=${() => this.#choose(option)}
                />
                <span class="mark" part="mark"></span>
              </span>
              <span>${option.label}</span>
            </label>
          `,
        )}
      </div>
    `;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#readChildren();
  }

  /** @internal */
  override formResetCallback(): void {
    super.formResetCallback();
    if (!this.hasAttribute('value')) this.value = this.#selectedChildValue;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'radio-group': RadioGroup;
  }
}
