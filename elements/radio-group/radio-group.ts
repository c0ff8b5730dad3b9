import { html, noChange, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { FormValue, Problem } from '../../src/element/form-control.js';
import { onServer } from '../../src/element/hydration/on-server.js';
import { ADOPT_NODES } from '../../src/element/hydration/server-root.js';
import { property } from '../../src/element/property.js';
import { shipped } from '../../src/element/shipped.js';
import { oneOf } from '../../src/element/types.js';
import { submitOnEnter } from '../shared/form/field-submit.js';
import { fieldStyles } from '../shared/form/field.styles.js';
import { markStyles } from '../shared/form/toggle.styles.js';
import { ChoiceField } from '../shared/options/choice-field.js';
import { formText, isPlaceholder, type Option } from '../shared/options/option-model.js';
import { baseStyles } from '../shared/styles/base.styles.js';
import { styles } from './radio-group.styles.js';
import { RowBlocks } from './row-blocks.js';

const ORIENTATIONS = oneOf('vertical', 'horizontal');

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
@shipped
export class RadioGroup extends ChoiceField {
  static override styles: CSSResultGroup = [baseStyles, fieldStyles, markStyles, styles];

  /** Whether the options stand in a column, or in a row that wraps. */
  @property({ type: ORIENTATIONS, default: 'vertical' }) accessor orientation!: 'vertical' | 'horizontal';

  /** The row to focus, as of the last render. */
  #focusIndex = -1;
  /** Counts the user's picks. Each checks a radio button, which a render has to undo if the value was refused. */
  #picks = 0;
  /** Whether the last pick was not taken. No script could prevent one that was made before hydration. */
  #wasRefused = false;
  /** The form text of the option that the user picked before hydration. */
  #earlyPick?: string;
  readonly #blocks = new RowBlocks(this);

  constructor() {
    super();
    this.addEventListener('click', (event) => {
      // After a click on the label or between the options, the browser has focused the first radio button. Move
      // focus to the checked one.
      const onOption = event
        .composedPath()
        .some((node) => (node as Partial<Element>).part?.contains('option'));
      if (!onOption && this.shadowRoot?.activeElement) this.focus();
    });
  }

  /**
   * The chosen option's value, of any type, or null. The attribute is also what a form's reset goes back to.
   * @asField
   */
  @property({ default: null })
  set value(value: unknown) {
    this.choice = value;
  }

  get value(): unknown {
    return this.choice;
  }

  /** @internal */
  protected override get nativeType(): string {
    return 'radio';
  }

  /** @internal */
  protected get chosen(): Option[] {
    const { value } = this;
    const option = this.list.find(value);
    if (!option || (option.hidden && isPlaceholder(option))) return [];
    // Having no value is not the same as having chosen an option whose value is empty.
    return option.value === '' && value !== '' ? [] : [option];
  }

  /** @internal */
  protected override get emptyValue(): string {
    return '';
  }

  get #radios(): HTMLInputElement[] {
    return [...(this.shadowRoot?.querySelectorAll<HTMLInputElement>('input:enabled') ?? [])];
  }

  protected get formValue(): FormValue {
    const chosen = this.chosen.at(0);
    return chosen && !chosen.disabled ? formText(chosen) : null;
  }

  protected get focusTarget(): HTMLElement | undefined {
    return (
      this.ariaTarget?.children[this.#focusIndex]?.querySelector<HTMLElement>('input:enabled') ?? undefined
    );
  }

  /** @internal */
  protected override get ariaTarget(): Element | null | undefined {
    return this.shadowRoot?.querySelector('[role=radiogroup]');
  }

  /** @internal */
  protected override get ariaTargetId(): string {
    return 'group';
  }

  protected validate(): Problem | undefined {
    if (!this.required || !this.chosen.every(isPlaceholder)) return undefined;
    return { flags: { valueMissing: true }, message: this.requiredLabel };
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
  #onInput(event: Event, own: Option): void {
    const option = event.isTrusted ? own : this.#optionMeant(own);
    this.#earlyPick = undefined;
    this.#wasRefused = !option || this.readonly;
    this.#picks++;
    if (option && !this.#wasRefused) {
      this.list.preferred = option.origin;
      this.value = option.value;
    } else {
      event.stopPropagation();
    }
    // Render at once, because a radio button that stayed checked would fire no event on the next click.
    this.requestUpdate();
    this.performUpdate();
    if (option !== own && this.shadowRoot?.activeElement) this.focus();
  }

  /** Hydration repeats an early pick on the same button, which has another option if the server had other ones. */
  #optionMeant(own: Option): Option | undefined {
    const text = this.#earlyPick;
    if (text === undefined) return own;
    return [own, ...this.list.all].find((option) => !option.disabled && formText(option) === text);
  }

  #onChange(event: Event): void {
    event.stopPropagation();
    if (!this.#wasRefused) this.emit('change');
  }

  /** @internal */
  protected override performUpdate(): void {
    if (!this.hasUpdated && this.shadowRoot) this.#takeOverRadios(this.shadowRoot);
    super.performUpdate();
  }

  /** Notes the pick among a server's radio buttons, and takes away what they had only for a page with no script. */
  #takeOverRadios(root: ShadowRoot): void {
    this.#earlyPick ??= root.querySelector<HTMLInputElement>(':checked:not([checked])')?.value;
    for (const radio of root.querySelectorAll('input')) {
      radio.removeAttribute('name');
      radio.removeAttribute('value');
    }
  }

  /** `checked` stays until now, because hydration tells the user's pick by it. @internal */
  [ADOPT_NODES](root: ShadowRoot): void {
    root.querySelector('input[checked]')?.removeAttribute('checked');
  }

  #onFocusChange(): void {
    this.requestUpdate();
  }

  #renderRow(option: Option, index: number, chosen: number, tabStop: number, count: number): TemplateResult {
    // Until there is a script, a shared name lets the browser see to the keys and to the one checked button.
    const isNative = onServer(this);
    const tabIndex = index === tabStop ? 0 : -1;
    return html`
      <label class="row" data-index=${index} part=${index === chosen ? 'option selected' : 'option'}>
        <span class="control">
          <input
            type="radio"
            part="input"
            autocomplete=${this.autocomplete || nothing}
            name=${isNative ? 'choice' : nothing}
            value=${isNative ? formText(option) : nothing}
            aria-posinset=${index + 1}
            aria-setsize=${count}
            .tabIndex=${isNative ? noChange : tabIndex}
            .checked=${isNative ? noChange : live(index === chosen)}
            ?checked=${isNative && index === chosen}
            ?disabled=${this.isDisabled || option.disabled}
            @click=${this.#onRadioClick}
            @input=${(event: Event) => this.#onInput(event, option)}
          />
          <span class="mark" part="mark"></span>
        </span>
        <span>${option.label}</span>
      </label>
    `;
  }

  protected renderControl(): TemplateResult {
    const options = this.list.all;
    const chosen = options.indexOf(this.chosen[0]);
    const focusedRow = this.shadowRoot?.activeElement?.closest<HTMLElement>('.row');
    const focused = Number(focusedRow?.dataset.index ?? -1);
    const isEnabled = (index: number): boolean => options[index]?.disabled === false;
    // The group has one tab stop: the focused option, or else the chosen one, or else the first that is enabled.
    this.#focusIndex = isEnabled(chosen) ? chosen : options.findIndex(({ disabled }) => !disabled);
    const tabStop = isEnabled(focused) ? focused : this.#focusIndex;
    const marks = { rows: [chosen, tabStop], all: [this.isDisabled, this.autocomplete, this.#picks] };
    return html`
      <div
        id="group"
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
        ${this.#blocks.render(options, marks, (option, index) => this.#renderRow(option, index, chosen, tabStop, options.length))}
      </div>
    `;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'radio-group': RadioGroup;
  }
}
