import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { KnockonElement } from '../../src/element/knockon-element.js';
import { property } from '../../src/element/property.js';
import { shipped } from '../../src/element/shipped.js';
import { oneOf } from '../../src/element/types.js';
import { detached } from '../../src/signals/context.js';
import { describe } from '../../src/signals/describe.js';
import { DEV_MODE } from '../../src/signals/dev-mode.js';
import { warn } from '../../src/signals/warn.js';
import { toText } from '../shared/data/to-text.js';
import { baseStyles } from '../shared/styles/base.styles.js';
import { Countdown } from './countdown.js';
import { Outlet } from './outlet.js';
import { MARKS, renderToast, type Toast, type ToastOptions, type ToastType } from './toast.js';
import { styles } from './toast-stack.styles.js';

export type { ToastOptions, ToastType };

const PLACEMENTS = oneOf('top-start', 'top', 'top-end', 'bottom-start', 'bottom', 'bottom-end');
/** How often it checks for a modal dialog. It has to poll, because no event reports one in a shadow root. */
const TICK_MS = 100;

/**
 * Short messages that appear in a corner, are announced, and go by themselves.
 *
 * @tagname toast-stack
 * @csspart stack - The floating column.
 * @csspart toast - Each toast.
 * @csspart info - Each toast of this type.
 * @csspart success - Each toast of this type.
 * @csspart warning - Each toast of this type.
 * @csspart danger - Each toast of this type.
 * @csspart icon - The icon of a toast's type.
 * @csspart message - A toast's text.
 * @csspart action - A toast's action button.
 * @csspart close - A toast's close button.
 */
@shipped
export class ToastStack extends KnockonElement {
  static override styles: CSSResultGroup = [baseStyles, styles];

  /** Milliseconds that a toast stays, unless it has an action or a duration of its own. */
  @property({ type: Number, default: 5000 }) accessor duration!: number;

  /** The most toasts on show at once. The oldest timed one makes way, or else the oldest. */
  @property({ type: Number, default: 5 }) accessor max!: number;

  /** Where in the viewport they appear. */
  @property({ type: PLACEMENTS, default: 'bottom-end' })
  accessor placement!: 'top-start' | 'top' | 'top-end' | 'bottom-start' | 'bottom' | 'bottom-end';

  /** The accessible name of the stack. */
  @property({ type: String, default: 'Notifications' }) accessor notificationsLabel!: string;

  /** The accessible name of each close button. */
  @property({ type: String, default: 'Close' }) accessor closeLabel!: string;

  /** What assistive technology calls the type `success`. */
  @property({ type: String, default: 'Success' }) accessor successLabel!: string;

  /** What assistive technology calls the type `info`. */
  @property({ type: String, default: 'Information' }) accessor infoLabel!: string;

  /** What assistive technology calls the type `warning`. */
  @property({ type: String, default: 'Warning' }) accessor warningLabel!: string;

  /** What assistive technology calls the type `danger`. */
  @property({ type: String, default: 'Danger' }) accessor dangerLabel!: string;

  #toasts: Toast[] = [];
  /** The toasts that were added since the last render. */
  #arrived: Toast[] = [];
  /** The toasts that appeared together with the live region. Screen readers announce only later changes to one. */
  #unannounced: Toast[] = [];
  /** The unannounced toasts whose text is now repeated in a second live region. */
  #repeated: Toast[] = [];
  #stack?: HTMLElement;
  #outlet?: Outlet;
  #ticker?: ReturnType<typeof setInterval>;
  #hovered = false;
  #hadFocus = false;
  /** Where the focus came from. */
  #opener?: HTMLElement;

  /** Shows a message, as text. The result's `close()` takes it away. */
  show(message: unknown, options?: ToastOptions | null): { close(): void } {
    const { action, duration } = options ?? {};
    const close = (): void => this.#remove(toast);
    // An effect that shows a toast must not run again when the stack's settings change.
    const defaultDuration = action ? 0 : detached(() => this.duration);
    const toast: Toast = {
      message: message instanceof Error ? message.message : toText(message),
      type: this.#typeOf(options?.type),
      action,
      countdown: new Countdown(duration ?? defaultDuration, close),
      close,
    };
    this.#toasts.push(toast);
    this.#arrived.push(toast);
    detached(() => this.#trim());
    this.requestUpdate();
    return { close };
  }

  /** Takes every toast away. */
  clear(): void {
    for (const toast of this.#toasts) toast.close();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#hovered = false;
    this.#sync();
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.#trim();
    this.#hadFocus = !!this.#stack?.matches(':focus-within');
  }

  protected override render(): TemplateResult {
    const repeated = this.#repeated.filter((toast) => this.#toasts.includes(toast));
    return html`<div
      part="stack"
      class=${this.placement}
      popover="manual"
      role=${this.#toasts.length ? 'region' : nothing}
      aria-label=${this.#toasts.length ? this.notificationsLabel : nothing}
      @pointerenter=${this.#onHover}
      @pointerleave=${this.#onHover}
      @focusin=${this.#onFocusIn}
      @focusout=${this.#updateTimers}
    >
      <div class="toasts" role="status" aria-live="polite" aria-atomic="false">
        ${repeat(
          this.#toasts,
          (toast) => toast,
          (toast) => renderToast(toast, this[`${toast.type}Label`], this.closeLabel),
        )}
      </div>
      <div class="visually-hidden" aria-live="polite">
        ${repeated.map((toast) => html`<p>${toast.message}</p>`)}
      </div>
    </div>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.#stack ??= this.renderRoot.querySelector('[part=stack]') as HTMLElement;
    this.#outlet ??= new Outlet(this.renderRoot as ShadowRoot, this.#stack);
    const stack = this.#stack;
    if (this.#hadFocus && !stack.matches(':focus-within')) {
      const next = this.#hovered ? null : stack.querySelector<HTMLElement>('[part=close]');
      (next ?? this.#opener)?.focus({ preventScroll: true });
    }
    if (!this.#toasts.length) {
      this.#hovered = false;
      this.#opener = undefined;
    }
    this.#sync();
    const arrived = this.#arrived.splice(0);
    if (arrived.length) stack.scrollTop = stack.scrollHeight;
    // A `danger` toast has the role `alert`, which is announced even in a live region that has just appeared.
    if (performance.now() - this.#outlet.placedAt < TICK_MS) {
      this.#unannounced.push(...arrived.filter((toast) => toast.type !== 'danger'));
    }
  }

  #typeOf(given: ToastOptions['type']): ToastType {
    const type = given === 'error' ? 'danger' : (given ?? 'info');
    if (Object.hasOwn(MARKS, type)) return type;
    if (DEV_MODE) {
      warn(
        this.localName,
        `show() with type ${describe(type)}: expected info, success, warning or danger; using info.`,
      );
    }
    return 'info';
  }

  #remove(toast: Toast): void {
    toast.countdown.pause();
    const others = (each: Toast): boolean => each !== toast;
    this.#toasts = this.#toasts.filter(others);
    this.#arrived = this.#arrived.filter(others);
    this.#unannounced = this.#unannounced.filter(others);
    this.requestUpdate();
  }

  /** Removes the toasts over `max`. Those that would time out anyway go before those that wait for the user. */
  #trim(): void {
    while (this.#toasts.length > Math.max(this.max, 1)) {
      const older = this.#toasts.slice(0, -1);
      this.#remove(older.find((toast) => !toast.countdown.endless) ?? older[0]);
    }
  }

  #sync(): void {
    const active = this.isConnected && this.#toasts.length > 0;
    this.#outlet?.place(active);
    this.#updateTimers();
    if (active) {
      this.#ticker ??= setInterval(() => this.#tick(), TICK_MS);
    } else {
      clearInterval(this.#ticker);
      this.#ticker = undefined;
    }
  }

  #tick(): void {
    this.#sync();
    if (!this.#unannounced.length) return;
    this.#repeated = this.#unannounced.splice(0);
    this.requestUpdate();
  }

  #updateTimers(): void {
    const paused =
      !this.isConnected ||
      this.ownerDocument.hidden ||
      this.#hovered ||
      this.#stack?.matches(':focus-within');
    for (const { countdown } of this.#toasts) {
      if (paused) countdown.pause();
      else countdown.run();
    }
  }

  #onHover(event: PointerEvent): void {
    this.#hovered = event.type === 'pointerenter';
    this.#updateTimers();
  }

  #onFocusIn(event: FocusEvent): void {
    const from = event.relatedTarget as HTMLElement | null;
    if (from && !this.#stack?.contains(from)) this.#opener = from;
    this.#updateTimers();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'toast-stack': ToastStack;
  }
}
