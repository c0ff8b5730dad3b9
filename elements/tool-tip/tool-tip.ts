import type { Placement } from '@floating-ui/dom';
import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { isElement } from '../../src/element/built-in.js';
import { flatAncestors } from '../../src/element/flat-ancestors.js';
import { KnockonElement } from '../../src/element/knockon-element.js';
import { property } from '../../src/element/property.js';
import { shipped } from '../../src/element/shipped.js';
import { isModal } from '../shared/dom/flat-tree.js';
import { focusedElement } from '../shared/dom/focus.js';
import { IdWatch } from '../../src/element/aria/id-watch.js';
import { mutationObserver } from '../../src/element/hydration/mutation-observer.js';
import { ADOPT_NODES } from '../../src/element/hydration/server-root.js';
import {
  innerDialogStyles,
  isFromInnerDialog,
  nativeDialogListener,
  textOutsideDialogs,
} from '../shared/overlay/inner-dialog.js';
import { Popup } from '../shared/overlay/popup.js';
import { popupStyles } from '../shared/overlay/popup.styles.js';
import { controlOf, PLACEMENTS, whenRendered } from '../shared/overlay/trigger.js';
import { Description } from './description.js';
import { focusHoldsTip, watchPresses } from './last-press.js';
import { styles } from './tool-tip.styles.js';

/** The time that the pointer is given to cross the gap between the trigger and the tip. */
const CLOSE_DELAY_MS = 150;
const EVENTS = ['pointerover', 'pointerout', 'focusin', 'focusout'];

/**
 * A short description of its trigger, shown on hover and on keyboard focus.
 *
 * @tagname tool-tip
 * @slot - The trigger; with `for`, the content.
 * @slot content - The content, in place of the `text` attribute.
 * @csspart tip - The floating box.
 * @cssstate open - It is on show.
 * @fires {Event} open - It has appeared.
 * @fires {Event} close - It has gone.
 */
@shipped
export class ToolTip extends KnockonElement {
  static override styles: CSSResultGroup = [popupStyles, innerDialogStyles, styles];

  /** What it says. */
  @property({ type: String, default: '' }) accessor text!: string;

  /** Another name for `text`. */
  @property({ type: String, default: '' }) accessor content!: string;

  /** The id of the trigger, in the same tree, when it does not wrap it. */
  @property({ type: String, default: '' }) accessor for!: string;

  /**
   * The side of the trigger that it prefers: `top`, `right`, `bottom` or `left`, alone or with `-start` or `-end`.
   * It flips to fit.
   */
  @property({ type: PLACEMENTS, default: 'top' }) accessor placement!: Placement;

  /** Milliseconds of hovering before it opens. Focus opens it at once. */
  @property({ type: Number, default: 300 }) accessor delay!: number;

  /** Whether it is open. */
  @property({ type: Boolean, reflect: true, default: false }) accessor open!: boolean;

  /** Keeps it from showing, and from describing the trigger. */
  @property({ type: Boolean, default: false }) accessor disabled!: boolean;

  #hovered = false;
  #focused = false;
  #wasShowing = false;
  #timer?: ReturnType<typeof setTimeout>;
  /** Where it listens for the trigger that `for` names, which may come later or be replaced. */
  #root?: Node;
  #stopWatchingId?: () => void;
  #stopWatchingPresses?: () => void;
  readonly #description = new Description(this);
  readonly #observer = mutationObserver(() => this.requestUpdate());

  constructor() {
    super();
    for (const type of EVENTS) this.addEventListener(type, this.#onEvent);
    new Popup(this, {
      panel: () => this.renderRoot.querySelector<HTMLElement>('.popup'),
      anchor: () => this.#anchor,
      isOpen: () => this.#showing,
      dismiss: () => this.hide(),
      placement: () => this.placement ?? 'top',
      passive: true,
    });
  }

  /** Opens it at once. */
  show(): void {
    this.#cancelTimer();
    if (!this.disabled) this.open = true;
  }

  /** Closes it at once. */
  hide(): void {
    this.#cancelTimer();
    this.open = false;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#observer.observe(this, { childList: true, characterData: true, subtree: true });
    this.#stopWatchingPresses = watchPresses(this.ownerDocument);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer.disconnect();
    this.#stopWatchingPresses?.();
    this.#stopWatchingId?.();
    this.#listenOn(undefined);
    this.#description.set('');
    // No event says that the pointer or the focus has left what was removed.
    if (this.#hovered || this.#focused || this.#timer) this.hide();
    this.#hovered = false;
    this.#focused = false;
  }

  /** @internal */
  [ADOPT_NODES](): void {
    this.#description.mayAddChild = false;
  }

  protected override render(): TemplateResult {
    const refresh = (): void => this.requestUpdate();
    const slot = html`<slot @slotchange=${refresh}></slot>`;
    return html`${this.for ? nothing : slot}
      <div
        class="popup"
        part="tip"
        role="tooltip"
        popover="manual"
        data-overlay
        @beforetoggle=${nativeDialogListener}
      >
        <slot name="content" @slotchange=${refresh}>${this.text || this.content}</slot
        >${this.for ? slot : nothing}
      </div>
      <slot name="description"></slot>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (!this.isConnected) return;
    const trigger = this.#trigger;
    this.#listenOn(this.for ? this.getRootNode() : undefined);
    this.#watchId();
    // Bare text has no box of its own to sit beside.
    this.#slot.classList.toggle('anchor', !this.for && !trigger);
    this.#describe();
    if (trigger) void whenRendered(trigger).then(() => this.#describe());

    const shown = this.#showing && !!this.#anchor;
    if (shown === this.#wasShowing) return;
    this.#wasShowing = shown;
    this.toggleState('open', shown);
    this.dispatchEvent(new Event(shown ? 'open' : 'close'));
  }

  get #slot(): HTMLSlotElement {
    return this.renderRoot.querySelector('slot:not([name])') as HTMLSlotElement;
  }

  get #trigger(): HTMLElement | undefined {
    if (!this.for) return this.#slot.assignedElements({ flatten: true })[0] as HTMLElement | undefined;
    return (this.getRootNode() as Partial<Document>).getElementById?.(this.for) ?? undefined;
  }

  get #anchor(): Element | undefined {
    return this.#trigger ?? (this.for ? undefined : this.#slot);
  }

  get #content(): Node[] {
    const slots = this.renderRoot.querySelectorAll<HTMLSlotElement>('.popup slot');
    return [...slots]
      .flatMap((slot) => slot.assignedNodes({ flatten: true }))
      .filter((node) => isElement(node) || node.textContent?.trim());
  }

  get #showing(): boolean {
    return !!this.open && !this.disabled && this.#content.length > 0;
  }

  #describe(): void {
    const trigger = this.isConnected && !this.disabled ? this.#trigger : undefined;
    const text = this.#content
      .map((node) => textOutsideDialogs(node).trim())
      .join(' ')
      .trim();
    const control = trigger && (controlOf(trigger) ?? trigger);
    const host = (control?.getRootNode() as Partial<ShadowRoot> | undefined)?.host;
    const owner = trigger && flatAncestors(host).includes(trigger) ? host : undefined;
    // Writing the description changes the children, which must not cause another update. Handle the mutations that
    // are already waiting, and then discard those that the write makes.
    if (this.#observer.takeRecords().length) this.requestUpdate();
    this.#description.set(text, control, owner);
    this.#observer.takeRecords();
  }

  /** Describes the trigger that `for` names as soon as it arrives or is replaced. */
  #watchId(): void {
    this.#stopWatchingId?.();
    this.#stopWatchingId = undefined;
    const id = this.for;
    if (!id) return;
    const watch = IdWatch.of(this.getRootNode());
    const refresh = (): void => this.requestUpdate();
    watch.add(id, refresh);
    this.#stopWatchingId = (): void => watch.delete(id, refresh);
  }

  #listenOn(root: Node | undefined): void {
    if (root === this.#root) return;
    for (const type of EVENTS) {
      this.#root?.removeEventListener(type, this.#onRootEvent, true);
      root?.addEventListener(type, this.#onRootEvent, true);
    }
    this.#root = root;
  }

  readonly #onRootEvent = (event: Event): void => {
    if (this.#trigger?.contains(event.target as Node)) this.#onEvent(event);
  };

  readonly #onEvent = (event: Event): void => {
    const { type, pointerType, relatedTarget } = event as PointerEvent;
    if (!this.hasUpdated || pointerType === 'touch') return;
    if (isFromInnerDialog(event, this) || isFromInnerDialog(event, this.#trigger ?? this)) return;
    if (type === 'pointerover') {
      this.#onPointerOver();
      return;
    }
    // The pointer or the focus has only moved within the trigger and the tip.
    const other = relatedTarget as Node | null;
    if (this.contains(other) || this.#trigger?.contains(other)) return;
    if (type === 'pointerout') this.#onPointerOut();
    else if (type === 'focusin') this.#onFocusIn(event);
    else this.#onFocusOut();
  };

  #onPointerOver(): void {
    if (!this.#hovered) this.#schedule(this.open ? 0 : this.delay, () => this.#showUnlessCovered());
    this.#hovered = true;
  }

  /** A click on the trigger may have opened a modal dialog during the delay. */
  #showUnlessCovered(): void {
    const modal = flatAncestors(focusedElement(this.ownerDocument)).find(isModal);
    if (!modal || flatAncestors(this).includes(modal)) this.show();
  }

  #onPointerOut(): void {
    this.#hovered = false;
    this.#cancelTimer();
    if (!this.#focused && this.open) this.#schedule(CLOSE_DELAY_MS, () => this.hide());
  }

  #onFocusIn(event: Event): void {
    this.#description.mayAddChild = true;
    // The trigger may be new, or may have rewritten its description.
    this.#describe();
    this.#focused = focusHoldsTip(event.composedPath()[0] as Element, this.#trigger);
    if (this.#focused) this.show();
  }

  #onFocusOut(): void {
    this.#focused = false;
    if (!this.#hovered) this.hide();
  }

  #cancelTimer(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #schedule(delay: number, act: () => void): void {
    this.#cancelTimer();
    if (delay > 0) this.#timer = setTimeout(act, delay);
    else act();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'tool-tip': ToolTip;
  }
}
