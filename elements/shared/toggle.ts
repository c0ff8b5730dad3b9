import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { PropDeclarations } from '../../src/element/declaration.js';
import type { FormValue, Problem } from '../../src/element/form-control.js';
import { defaultAction } from './default-action.js';
import { toText } from './field-path.js';
import { submitOnEnter } from './field-submit.js';
import { Field } from './field.js';

/** What keeps a click for itself when it is inside a label. */
const INTERACTIVE = 'a[href],button,input,select,textarea,summary,label,[tabindex]';

/** A control that is on or off, with its label beside it. */
export abstract class Toggle extends Field {
  static override properties: PropDeclarations = {
    checked: { type: Boolean, default: false },
    value: { default: 'on' },
    toggleRequiredLabel: { type: String, default: 'Please select this to continue.' },
  };

  /** Whether it is on. The attribute is also what a form's reset goes back to. */
  declare checked: boolean;

  /** What it stands for: submitted as text while it is on, and put in an array as it is by the `checked` binding. */
  declare value: unknown;

  /** The message while it is required and off. */
  declare toggleRequiredLabel: string;

  constructor() {
    super();
    this.addEventListener('click', (event) => this.#clicked(event), { capture: true });
    // Not `slotchange`, which misses a text node that is filled in later.
    new MutationObserver(() => this.requestUpdate()).observe(this, {
      childList: true,
      characterData: true,
      subtree: true,
    });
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

  /** Does what the user asks for with a click. */
  protected flip(): void {
    this.checked = !this.checked;
  }

  /** A native label would answer a click with a second one, and the page would see both. */
  #clicked(event: MouseEvent): void {
    const path = event.composedPath();
    const inside = path.slice(0, path.indexOf(this)).filter((node) => node instanceof Element);
    if (inside.some((element) => element.matches(INTERACTIVE))) return;
    if (inside.length && !inside.some((element) => element.matches('.row'))) return;
    defaultAction(event, () => {
      if (this.isDisabled || this.readonly) return;
      if (inside.length) this.focus();
      this.flip();
      this.emit('input', 'change');
    });
  }

  #guard(event: MouseEvent): void {
    if (this.readonly) event.preventDefault();
  }

  #commit(event: Event): void {
    event.stopPropagation();
    this.emit('change');
  }

  #fills(slot: string): boolean {
    return [...this.childNodes].some((node) =>
      node instanceof Element ? node.slot === slot : !slot && node instanceof Text && node.data.trim(),
    );
  }

  /** The native checkbox. Its own `input` event leaves the shadow root by itself. */
  protected renderInput(role: 'checkbox' | 'switch', indeterminate = false): TemplateResult {
    return html`<input
      id="control"
      part="input"
      type="checkbox"
      .role=${role === 'switch' ? role : null}
      .checked=${live(!!this.checked)}
      .indeterminate=${live(indeterminate)}
      .ariaReadOnly=${this.readonly ? 'true' : null}
      ?required=${this.required}
      ?disabled=${this.isDisabled}
      @click=${this.#guard}
      @input=${this.flip}
      @change=${this.#commit}
      @keydown=${(event: KeyboardEvent) => submitOnEnter(this, event)}
    />`;
  }

  protected override render(): TemplateResult {
    const slotted = this.#fills('') || this.#fills('label');
    this.toggleState('checked', !!this.checked);
    return html`
      <div class="toggle">
        <div class="row">
          <span class="control" part="control">${this.renderControl()}</span>
          <span id="label" part="label" ?hidden=${!slotted && !this.label}
            ><slot name="label"></slot><slot></slot>${slotted ? '' : this.label}</span
          >
        </div>
        <div id="hint" part="hint" ?hidden=${!this.hint && !this.#fills('hint')}>
          <slot name="hint">${this.hint}</slot>
        </div>
        <div id="error" part="error" aria-live="polite" .textContent=${this.visibleError}></div>
      </div>
    `;
  }
}
