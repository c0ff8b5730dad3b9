import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { KnockonElement } from '../../src/element/knockon-element.js';
import { followLocale } from '../../src/element/localize/lang-watch.js';
import { property } from '../../src/element/property.js';
import { shipped } from '../../src/element/shipped.js';
import { passAria } from '../../src/element/aria/host-aria.js';
import { CONTROL_ARIA, type ControlAria } from '../../src/element/aria/server-aria.js';
import { mutationObserver } from '../../src/element/hydration/mutation-observer.js';
import { SERVER_STYLES } from '../../src/element/hydration/server-styles.js';
import { seesChildren } from '../../src/element/hydration/unseen-children.js';
import { baseStyles } from '../shared/styles/base.styles.js';
import { styles } from './progress-bar.styles.js';

const DEFAULT_MAX = 100;

/**
 * Shows how far a task has come, or that it is under way.
 *
 * @tagname progress-bar
 * @attr {string} aria-labelledby - The ids of the elements that name it.
 * @slot - The label, in place of the `label` attribute.
 * @csspart label - The label.
 * @csspart value - The text that `show-value` adds.
 * @csspart track - The whole bar.
 * @csspart indicator - The part that is filled.
 * @cssstate indeterminate - How far the task has come is unknown.
 * @cssstate complete - The value has reached `max`.
 */
@shipped
export class ProgressBar extends KnockonElement {
  static override styles: CSSResultGroup = [baseStyles, styles];

  /**
   * How much is done, shown clamped between 0 and `max`. With null, it is unknown. `NaN` warns, and keeps the last
   * value.
   */
  @property({ type: Number, default: null }) accessor value!: number | null;

  /** How much there is to do. What is not a finite number above 0 counts as 100. */
  @property({ type: Number, default: DEFAULT_MAX }) accessor max!: number;

  /** Shows that the amount is unknown, whatever `value` is. */
  @property({ type: Boolean, reflect: true, default: false }) accessor indeterminate!: boolean;

  /** The visible label, which also names it. */
  @property({ type: String, default: '' }) accessor label!: string;

  /** Shows the percentage, or `valueText`, beside the label. The percentage is formatted for the nearest `lang`. */
  @property({ type: Boolean, default: false }) accessor showValue!: boolean;

  /** What is shown and announced in place of the percentage, such as "3 of 8 files". */
  @property({ type: String, default: '' }) accessor valueText!: string;

  /** The accessible name, where there is no visible label. */
  @property({ type: String, default: null }) override accessor ariaLabel!: string | null;

  /** The accessible name while it has no other. */
  @property({ type: String, default: 'Progress' }) accessor progressLabel!: string;

  constructor() {
    super();
    // `slotchange` would miss a text node whose text is filled in later.
    mutationObserver(() => this.requestUpdate()).observe(this, {
      childList: true,
      characterData: true,
      subtree: true,
    });
  }

  get #labelled(): boolean {
    return !!this.label || (seesChildren(this) && !!(this.textContent?.trim() || this.firstElementChild));
  }

  get #max(): number {
    return this.max > 0 && this.max < Infinity ? this.max : DEFAULT_MAX;
  }

  get #clampedValue(): number | undefined {
    return this.indeterminate || this.value == null
      ? undefined
      : Math.min(Math.max(this.value, 0), this.#max);
  }

  get #percentage(): string {
    const now = this.#clampedValue;
    if (now === undefined) return '';
    // Work that is nearly done must not read 100%.
    const fraction = now < this.#max ? Math.min(now / this.#max, 0.99) : 1;
    return fraction.toLocaleString(followLocale(this), { style: 'percent' });
  }

  get #fillWidth(): string {
    const now = this.#clampedValue;
    return now === undefined ? '' : `${(now / this.#max) * 100}%`;
  }

  /** @internal */
  [SERVER_STYLES](): string {
    const fill = this.#fillWidth && `[part=indicator]{width:${this.#fillWidth}}`;
    // Children that the server has not seen can only be a label.
    return seesChildren(this) ? fill : `${fill}:host(:not(:empty)) .text{display:flex!important}`;
  }

  /** @internal */
  get [CONTROL_ARIA](): ControlAria {
    // A label that turns out to be empty leaves the name to the fallback.
    return { target: 'track', label: 'label', fallbackName: this.label || this.progressLabel };
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const now = this.#clampedValue;
    this.toggleState('indeterminate', now === undefined);
    this.toggleState('complete', now === this.#max);
  }

  protected override render(): TemplateResult {
    const labelled = this.#labelled;
    const value = this.showValue
      ? html`<span part="value" aria-hidden="true">${this.valueText || this.#percentage}</span>`
      : nothing;
    return html`<div class="text" ?hidden=${!labelled && !this.showValue}>
        <span part="label" id="label">${this.label}<slot></slot></span>
        ${value}
      </div>
      <div
        part="track"
        id="track"
        role="progressbar"
        aria-valuemin="0"
        aria-valuemax=${this.#max}
        aria-valuenow=${this.#clampedValue ?? nothing}
        aria-valuetext=${this.valueText || nothing}
      >
        <div part="indicator"></div>
      </div>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const track = this.renderRoot.querySelector('[part=track]') as HTMLElement;
    const indicator = track.firstElementChild as HTMLElement;
    const label = this.#labelled ? this.renderRoot.querySelector('#label') : null;
    passAria(this, track, { label, fallbackName: this.label || (label ? undefined : this.progressLabel) });
    indicator.style.width = this.#fillWidth;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'progress-bar': ProgressBar;
  }
}
