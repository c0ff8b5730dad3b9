import { html, noChange, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { FormValue, Problem } from '../../../src/element/form-control.js';
import { booleanType } from '../../../src/element/prop-type.js';
import { property } from '../../../src/element/property.js';
import { toText } from '../data/to-text.js';
import { defaultAction } from '../../../src/element/default-action.js';
import { mutationObserver } from '../../../src/element/hydration/mutation-observer.js';
import { onServer } from '../../../src/element/hydration/on-server.js';
import { SERVER_STYLES } from '../../../src/element/hydration/server-styles.js';
import { seesChildren } from '../../../src/element/hydration/unseen-children.js';
import { isInteractive, pathBelow } from '../dom/interactive.js';
import { baseStyles } from '../styles/base.styles.js';
import { Field } from './field.js';
import { submitOnEnter } from './field-submit.js';
import { fieldStyles } from './field.styles.js';
import { CLICKABLE_ROW } from './first-html.styles.js';
import { markStyles, toggleStyles } from './toggle.styles.js';

// A server has no `Node` to read these from.
const ELEMENT_NODE = 1;
const TEXT_NODE = 3;

/**
 * A control that is on or off, with its label beside it.
 *
 * @slot - The label.
 * @csspart control - What holds the input and its mark.
 * @cssstate checked - It is on.
 * @fires {Event} input - The user has toggled it.
 * @fires {Event} change - The user has toggled it; follows `input`.
 */
export abstract class Toggle extends Field {
  static override styles: CSSResultGroup = [baseStyles, fieldStyles, markStyles, toggleStyles];

  /** Whether it is on. The attribute is also what a form's reset goes back to. */
  @property({ type: Boolean, default: false }) accessor checked!: boolean;

  /** What it stands for: submitted as text while it is on, and put in an array as it is by the `checked` binding. */
  @property({ default: 'on' }) accessor value!: unknown;

  /** The message while it is required and off. */
  @property({ type: String, default: 'Please select this to continue.' })
  accessor toggleRequiredLabel!: string;

  constructor() {
    super();
    this.addEventListener('click', (event) => this.#onClick(event), { capture: true });
    // `slotchange` would miss a text node whose text is filled in later.
    mutationObserver(() => this.requestUpdate()).observe(this, {
      childList: true,
      characterData: true,
      subtree: true,
    });
  }

  /** The `checked` attribute, which a form's reset goes back to. @asField */
  get defaultChecked(): boolean {
    const text = this.getAttribute('checked');
    return text !== null && booleanType.parse?.(text) === true;
  }

  set defaultChecked(checked: boolean) {
    if (!checked) this.removeAttribute('checked');
    else if (!this.defaultChecked) this.setAttribute('checked', '');
  }

  /** @internal */
  protected override get nativeType(): string {
    return 'checkbox';
  }

  /** The property that holds the user's answer. */
  override get modelProperty(): string {
    return 'checked';
  }

  protected get formValue(): FormValue {
    return this.checked ? toText(this.value) : null;
  }

  protected override get formState(): FormValue {
    return String(!!this.checked);
  }

  protected get focusTarget(): HTMLInputElement | null | undefined {
    return this.shadowRoot?.querySelector('input');
  }

  protected validate(): Problem | undefined {
    if (!this.required || this.checked) return undefined;
    return { flags: { valueMissing: true }, message: this.toggleRequiredLabel };
  }

  /** Toggles the state, as a click does. @internal */
  protected flip(): void {
    this.checked = !this.checked;
  }

  /** Makes the row act as a label. A native `<label>` would fire a second click, and the page would see both. */
  #onClick(event: MouseEvent): void {
    const inside = pathBelow(event, this);
    if (inside.some(isInteractive)) return;
    // `click()` and an outer label target the host itself.
    const onHost = inside.length === 0;
    if (!onHost && !inside.some((element) => element.matches('.row'))) return;
    defaultAction(event, () => {
      if (this.#isLocked) return;
      if (!onHost) this.focus();
      this.flip();
      this.emit('input', 'change');
    });
  }

  #onInputClick(event: MouseEvent): void {
    if (this.readonly) event.preventDefault();
  }

  /** No script could prevent a click that came before hydration, which repeats its events. */
  #onInput(event: Event): void {
    const { checked } = event.target as HTMLInputElement;
    if (this.#isLocked) {
      event.stopPropagation();
      this.requestUpdate();
    } else if (event.isTrusted || checked !== !!this.checked) {
      this.flip();
    }
  }

  #onInputChange(event: Event): void {
    event.stopPropagation();
    if (!this.#isLocked) this.emit('change');
  }

  get #isLocked(): boolean {
    return this.isDisabled || this.readonly;
  }

  /** The label may be in the default slot too. @internal */
  protected override isSlotted(name: 'label' | 'hint'): boolean {
    return [...this.childNodes].some((node) => {
      if (node.nodeType === ELEMENT_NODE) return ((node as Element).slot || 'label') === name;
      return name === 'label' && node.nodeType === TEXT_NODE && !!node.textContent?.trim();
    });
  }

  /** @internal */
  override [SERVER_STYLES](): string {
    return super[SERVER_STYLES]() + (this.readonly ? '' : CLICKABLE_ROW);
  }

  /** The native checkbox. Its own `input` event leaves the shadow root by itself. @internal */
  protected renderInput(role: 'checkbox' | 'switch', indeterminate = false): TemplateResult {
    return html`<input
      id="control"
      part="input"
      type="checkbox"
      role=${role === 'switch' ? role : nothing}
      aria-readonly=${this.readonly ? 'true' : nothing}
      ?checked=${!!this.checked}
      .checked=${onServer(this) ? noChange : live(!!this.checked)}
      .indeterminate=${live(indeterminate)}
      autocomplete=${this.autocomplete ?? nothing}
      ?required=${this.required}
      ?disabled=${this.isDisabled}
      @click=${this.#onInputClick}
      @input=${this.#onInput}
      @change=${this.#onInputChange}
      @keydown=${(event: KeyboardEvent) => submitOnEnter(this, event)}
    />`;
  }

  protected override render(): TemplateResult {
    const slotted = seesChildren(this) && this.isSlotted('label');
    this.toggleState('checked', !!this.checked);
    // The outer `<div>` receives clicks beside the row, which would otherwise look like `click()` on the host.
    return html`
      <div>
        <div class="row">
          <span class="control" part="control">${this.renderControl()}</span>
          <span
            id="label"
            part="label"
            ?hidden=${!this.hasContent('label')}
            ?data-required=${this.isMarkedRequired}
            ><slot name="label"></slot><slot></slot>${slotted ? '' : this.label}</span
          >
        </div>
        <div id="hint" part="hint" ?hidden=${!this.hasContent('hint')}>
          <slot name="hint">${this.hint || nothing}</slot>
        </div>
        <div id="error" part="error" aria-live="polite">${this.visibleError}</div>
      </div>
    `;
  }
}
