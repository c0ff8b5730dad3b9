import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { FormControl, type FormValue, type Problem } from '../../src/element/form-control.js';
import { followLocale } from '../../src/element/localize/lang-watch.js';
import { property } from '../../src/element/property.js';
import { shipped } from '../../src/element/shipped.js';
import { oneOf } from '../../src/element/types.js';
import { passAria } from '../../src/element/aria/host-aria.js';
import { CONTROL_ARIA, type ControlAria } from '../../src/element/aria/server-aria.js';
import { baseStyles } from '../shared/styles/base.styles.js';
import { styles } from './like-widget.styles.js';

export type Vote = 'like' | 'dislike';

/** An empty attribute is no vote, because that is how a server's template writes null. */
const VOTE = {
  ...oneOf('like', 'dislike', null),
  parse: (text: string) => text.trim().toLowerCase() || null,
};

const MODES = oneOf('vote', 'toggle');

/**
 * A like and a dislike button, of which at most one is pressed; or a like button alone.
 *
 * @tagname like-widget
 * @slot like-icon - Replaces the thumb that points up.
 * @slot dislike-icon - Replaces the thumb that points down.
 * @csspart group - Holds the buttons.
 * @csspart like - The like button.
 * @csspart dislike - The dislike button.
 * @csspart pressed - The button that is pressed.
 * @csspart count - The number in a button.
 * @cssstate liked - The like button is pressed.
 * @cssstate disliked - The dislike button is pressed.
 * @cssstate checked - It is a toggle, and is on.
 * @fires {Event} input - The user has pressed a button.
 * @fires {Event} change - The user has pressed a button; follows `input`.
 */
@shipped
export class LikeWidget extends FormControl {
  static override styles: CSSResultGroup = [baseStyles, styles];

  /** The user's vote. The attribute, in which empty means null, is also what a form's reset goes back to. */
  @property({ type: VOTE, default: null }) accessor value!: Vote | null;

  /** `toggle` shows the like button alone, and keeps its state in `checked`. */
  @property({ type: MODES, default: 'vote' }) accessor mode!: 'vote' | 'toggle';

  /** Whether the toggle is on. The attribute is also what a form's reset goes back to. */
  @property({ type: Boolean, default: false }) accessor checked!: boolean;

  /** The number on the like button. It is shown as given: a press does not change it. */
  @property({ type: Number }) accessor likes!: number | null | undefined;

  /** The number on the dislike button. */
  @property({ type: Number }) accessor dislikes!: number | null | undefined;

  /** The accessible name of the like button. */
  @property({ type: String, default: 'Like' }) accessor likeLabel!: string;

  /** The accessible name of the dislike button. */
  @property({ type: String, default: 'Dislike' }) accessor dislikeLabel!: string;

  /** The validation message while it is `required` and has no vote. */
  @property({ type: String, default: 'Please make a choice.' }) accessor requiredLabel!: string;

  constructor() {
    super();
    // A click on an outer label, or `click()`, flips a toggle as it would a checkbox.
    this.addEventListener('click', (event) => {
      if (this.#isToggle && event.composedPath()[0] === this) this.#press('like');
    });
  }

  /** The type of the native control that it is like: `checkbox` for a toggle, and otherwise `radio`. */
  get type(): string {
    return this.#isToggle ? 'checkbox' : 'radio';
  }

  // Frameworks assign a template's `type` to the property, which would throw if it had no setter.
  set type(type: string) {
    this.setAttribute('type', type);
  }

  /** The property that holds the user's answer: `checked` for a toggle, and otherwise `value`. */
  override get modelProperty(): string {
    return this.#isToggle ? 'checked' : 'value';
  }

  protected get formValue(): FormValue {
    return this.#vote;
  }

  protected override get formState(): FormValue {
    // Save "no vote" too, so that restoring the form overrides a vote that the attributes start with.
    return this.#isToggle ? String(!!this.checked) : (this.value ?? '');
  }

  protected get focusTarget(): HTMLElement | null | undefined {
    return this.shadowRoot?.querySelector('button');
  }

  protected validate(): Problem | undefined {
    if (!this.required || this.#vote) return undefined;
    return { flags: { valueMissing: true }, message: this.requiredLabel };
  }

  get #isToggle(): boolean {
    return this.mode === 'toggle';
  }

  get #vote(): Vote | null {
    if (this.#isToggle) return this.checked ? 'like' : null;
    return this.value;
  }

  #press(side: Vote): void {
    if (this.readonly || this.isDisabled) return;
    if (this.#isToggle) this.checked = !this.checked;
    else this.value = this.value === side ? null : side;
    this.emit('input', 'change');
  }

  #renderButton(side: Vote, label: string, count: number | null | undefined): TemplateResult {
    const pressed = this.#vote === side;
    const number = count?.toLocaleString(followLocale(this));
    return html`
      <button
        part=${pressed ? `${side} pressed` : side}
        class=${side}
        aria-label=${number ? `${label} ${number}` : label}
        aria-pressed=${pressed}
        aria-disabled=${this.readonly || nothing}
        ?disabled=${this.isDisabled}
        @click=${() => this.#press(side)}
      >
        <slot name="${side}-icon">
          <svg viewBox="0 0 24 24" aria-hidden="true">
            <path
              d="M3 11h1.5v9H3zm5 0 4-7.5c1.7 0 2.7 1.3 2.4 3L13.8 9.5H19a2 2 0 0 1 2 2.4l-1.4 6.5a2 2 0 0 1-2 1.6H8z"
            />
          </svg>
        </slot>
        ${number ? html`<span part="count">${number}</span>` : nothing}
      </button>
    `;
  }

  protected override render(): TemplateResult {
    this.toggleState('liked', this.#vote === 'like');
    this.toggleState('disliked', this.#vote === 'dislike');
    this.toggleState('checked', this.#isToggle && !!this.checked);
    return html`
      <div id="group" part="group" role="group">
        ${this.#renderButton('like', this.likeLabel, this.likes)}
        ${this.#isToggle ? nothing : this.#renderButton('dislike', this.dislikeLabel, this.dislikes)}
      </div>
    `;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    passAria(this, this.renderRoot.querySelector('[role=group]') as Element, { labelable: true });
  }

  /** @internal */
  get [CONTROL_ARIA](): ControlAria {
    return { target: 'group', labelable: true };
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'like-widget': LikeWidget;
  }
}
