import type { Placement } from '@floating-ui/dom';
import { html, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { KnockonElement } from '../../src/element/knockon-element.js';
import { property } from '../../src/element/property.js';
import { shipped } from '../../src/element/shipped.js';
import { passAria } from '../../src/element/aria/host-aria.js';
import { CONTROL_ARIA, type ControlAria } from '../../src/element/aria/server-aria.js';
import { mutationObserver } from '../../src/element/hydration/mutation-observer.js';
import { ADOPT_NODES } from '../../src/element/hydration/server-root.js';
import { KeptAttributes } from '../shared/dom/kept-attributes.js';
import { modifiersOf } from '../shared/dom/keys.js';
import { TypeAhead } from '../shared/lists/type-ahead.js';
import {
  innerDialogStyles,
  isFromInnerDialog,
  nativeDialogListener,
} from '../shared/overlay/inner-dialog.js';
import { Popup } from '../shared/overlay/popup.js';
import { popupStyles } from '../shared/overlay/popup.styles.js';
import { controlOf, hasYetToRender, PLACEMENTS, renderNow, whenRendered } from '../shared/overlay/trigger.js';
import { baseStyles } from '../shared/styles/base.styles.js';
import { styles } from './drop-down.styles.js';
import { markMenuButton, MENU_BUTTON_ATTRIBUTES } from './menu-button.js';
import {
  adopt,
  isDisabled,
  isItem,
  keepFromSubmitting,
  labelOf,
  renderItem,
  selectionOf,
  type ItemElement,
} from './menu-items.js';

/**
 * A button that opens a menu of actions.
 *
 * @tagname drop-down
 * @slot - The items, and `<hr>` between groups of them.
 * @slot trigger - The button, in place of the built-in one.
 * @csspart trigger - The built-in button.
 * @csspart menu - The floating menu.
 * @csspart item - Each item made from `items`.
 * @csspart separator - Each separator made from `items`.
 * @cssstate open - The menu is on show.
 * @fires {CustomEvent<{ value: unknown, item: unknown }>} select - The user chose an item; `preventDefault()` keeps the menu open.
 * @fires {Event} open - The menu has opened.
 * @fires {Event} close - The menu has closed.
 */
@shipped
export class DropDown<Item = unknown> extends KnockonElement {
  static override styles: CSSResultGroup = [baseStyles, popupStyles, innerDialogStyles, styles];

  /** The text of the built-in button. */
  @property({ type: String, default: '' }) accessor label!: string;

  /**
   * Items as data, which follow the children: primitives or objects. JSON in the attribute. `'-'`,
   * `{ separator: true }` and `{ type: 'separator' }` are separators.
   */
  @property({ type: Array, default: [] }) accessor items!: readonly Item[] | null;

  /** The name or dotted path of the field that holds an item's label. */
  @property({ type: String, default: 'label' }) accessor labelField!: string;

  /** The name or dotted path of the field that holds an item's value. An item that lacks it is its own value. */
  @property({ type: String, default: 'value' }) accessor valueField!: string;

  /**
   * The side of the trigger that the menu prefers: `top`, `right`, `bottom` or `left`, alone or with `-start` or
   * `-end`.
   */
  @property({ type: PLACEMENTS, default: 'bottom-start' }) accessor placement!: Placement;

  /** Whether the menu is open. */
  @property({ type: Boolean, reflect: true, default: false }) accessor open!: boolean;

  /** Keeps the menu from opening. */
  @property({ type: Boolean, default: false }) accessor disabled!: boolean;

  /** The text of the built-in button while there is no `label`. */
  @property({ type: String, default: 'Menu' }) accessor menuLabel!: string;

  #wasShowing = false;
  /** After hydration the items are left as they are until they show, as a framework may have yet to hydrate them. */
  #leavesItems = false;
  /** The index of the item to focus after the next render. -1 stands for the last item. */
  #indexToFocus?: number;
  readonly #typeAhead = new TypeAhead();
  readonly #observer = mutationObserver(() => this.requestUpdate());
  readonly #itemAttributes = new KeptAttributes(this, ['role', 'tabindex', 'aria-disabled']);
  readonly #triggerAttributes = new KeptAttributes(this, MENU_BUTTON_ATTRIBUTES);

  constructor() {
    super();
    new Popup(this, {
      panel: () => this.#menu,
      anchor: () => this.#control,
      isOpen: () => this.#showing,
      dismiss: (reason) => {
        if (reason === 'escape') this.focus();
        this.hide();
      },
      placement: () => this.placement ?? 'bottom-start',
    });
    this.addEventListener('focusout', ({ relatedTarget }) => {
      // Items that come through a forwarded slot are not descendants of the element, so they are checked too.
      const own = [this, this.#trigger, ...this.#items];
      if (relatedTarget && !own.some((each) => each.contains(relatedTarget as Node))) this.hide();
    });
  }

  /** Opens the menu. */
  show(): void {
    if (!this.disabled) this.open = true;
  }

  /** Closes the menu. */
  hide(): void {
    this.open = false;
  }

  /** Moves focus to the trigger. */
  override focus(options?: FocusOptions): void {
    this.#currentControl()?.focus(options);
  }

  /** Presses the trigger. */
  override click(): void {
    this.#currentControl()?.click();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#observer.observe(this, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: ['disabled'],
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer.disconnect();
  }

  /** @internal */
  [ADOPT_NODES](): void {
    this.#leavesItems = true;
  }

  /** @internal */
  get [CONTROL_ARIA](): ControlAria {
    return { target: 'trigger' };
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (!this.hasUpdated) return;
    const focused = this.#menu.matches(':focus-within');
    if (!this.#showing) {
      if (focused) this.focus({ preventScroll: true });
    } else if (!this.#wasShowing || focused) {
      // If this render removes the focused item, the one that takes its place gets the focus.
      this.#indexToFocus ??= Math.max(this.#focusedIndex, 0);
    }
  }

  protected override render(): TemplateResult {
    const refresh = (): void => this.requestUpdate();
    return html`<slot
        name="trigger"
        @click=${this.#onTriggerClick}
        @keydown=${this.#onTriggerKey}
        @slotchange=${refresh}
      >
        <button
          part="trigger"
          id="trigger"
          type="button"
          aria-haspopup="menu"
          aria-expanded="false"
          ?disabled=${live(!!this.disabled)}
        >
          ${this.label || this.menuLabel}
          <svg viewBox="0 0 16 16" aria-hidden="true"><path d="m4 6 4 4 4-4" /></svg>
        </button>
      </slot>
      <div
        class="popup"
        part="menu"
        role="menu"
        popover="manual"
        tabindex="-1"
        data-overlay
        @beforetoggle=${nativeDialogListener}
        @select=${this.#onInnerSelect}
        @click=${this.#menuClickListener}
        @keydown=${this.#onMenuKey}
        @pointermove=${this.#onPointerMove}
      >
        <slot @slotchange=${refresh}></slot>
        ${repeat(
          this.items ?? [],
          (item, index) => (item && typeof item === 'object' ? item : index),
          (item) => renderItem(item, this.labelField, this.valueField),
        )}
      </div>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (this.#showing) this.#leavesItems = false;
    if (!this.#leavesItems) {
      for (const item of this.#items) if (!item.entry) adopt(item);
      this.#itemAttributes.keep(this.#slotted);
    }
    passAria(this, this.#builtInTrigger, { except: ['aria-expanded', 'aria-haspopup'] });
    const hasControl = !!controlOf(this.#trigger);
    if (hasControl) this.#updateTriggerAria();
    // A trigger that a server has drawn may yet replace its control.
    if (!hasControl || hasYetToRender(this.#trigger))
      void whenRendered(this.#trigger).then(() => this.#updateTriggerAria());
    if (!this.isConnected) return;

    const shown = this.#showing;
    if (shown && this.#indexToFocus !== undefined && this.#focusedIndex < 0) {
      const items = this.#enabledItems;
      const target = items.at(Math.min(this.#indexToFocus, items.length - 1)) ?? this.#menu;
      target.focus({ preventScroll: this.#indexToFocus === 0 });
    }
    this.#indexToFocus = undefined;
    if (shown === this.#wasShowing) return;
    this.#typeAhead.reset();
    this.#wasShowing = shown;
    this.toggleState('open', shown);
    this.dispatchEvent(new Event(shown ? 'open' : 'close'));
  }

  get #showing(): boolean {
    return !!this.open && !this.disabled;
  }

  get #menu(): HTMLElement {
    return this.renderRoot.querySelector('.popup') as HTMLElement;
  }

  get #trigger(): HTMLElement {
    const slot = this.renderRoot.querySelector('slot') as HTMLSlotElement;
    return (slot.assignedElements({ flatten: true })[0] ?? slot) as HTMLElement;
  }

  get #builtInTrigger(): HTMLButtonElement {
    return this.renderRoot.querySelector('button') as HTMLButtonElement;
  }

  /** The trigger's control, brought up to date so that one which was only just added or enabled can be used. */
  #currentControl(): HTMLElement | undefined {
    if (this.isConnected && !this.hasUpdated) this.performUpdate();
    if (!this.hasUpdated) return undefined;
    this.#builtInTrigger.disabled = this.disabled;
    for (const each of [this.#trigger, ...this.#trigger.children]) renderNow(each);
    return this.#control;
  }

  get #control(): HTMLElement {
    return controlOf(this.#trigger) ?? this.#trigger;
  }

  get #slotted(): Element[] {
    return (this.#menu.firstElementChild as HTMLSlotElement).assignedElements({ flatten: true });
  }

  get #items(): ItemElement[] {
    const [, ...rendered] = this.#menu.children;
    return [...this.#slotted, ...rendered].filter(isItem);
  }

  get #enabledItems(): ItemElement[] {
    return this.#items.filter((item) => !isDisabled(item) && item.checkVisibility());
  }

  get #focusedIndex(): number {
    return this.#enabledItems.findIndex((item) => item.matches(':focus-within'));
  }

  #updateTriggerAria(): void {
    const control = this.#control;
    markMenuButton(control, this.#showing);
    this.#triggerAttributes.keep([control]);
    this.#menu.ariaLabel =
      this.label || control.ariaLabel || this.#trigger.innerText?.trim() || this.menuLabel;
  }

  #itemAt(event: Event): ItemElement | undefined {
    if (isFromInnerDialog(event, this)) return undefined;
    const path = event.composedPath();
    return this.#items.find((item) => path.includes(item));
  }

  #onTriggerClick(event: Event): void {
    if (isFromInnerDialog(event, this)) return;
    keepFromSubmitting(event, this.#control);
    if (this.open) this.hide();
    else this.show();
  }

  #onTriggerKey(event: KeyboardEvent): void {
    const { key } = event;
    if (event.defaultPrevented || this.disabled || isFromInnerDialog(event, this)) return;
    if (key === 'ArrowDown' || key === 'ArrowUp') {
      this.#indexToFocus = key === 'ArrowUp' ? -1 : 0;
      this.show();
      this.requestUpdate();
      event.preventDefault();
    } else if (key === 'Enter' || key === ' ') {
      if (!event.repeat) this.#control.click();
      event.preventDefault();
    }
  }

  /**
   * Listens in the capture phase, so that focus is back on the trigger before the item's own listener runs. A
   * dialog which that listener opens then returns focus to the trigger.
   */
  readonly #menuClickListener = {
    capture: true,
    handleEvent: (event: Event): void => {
      const item = this.#itemAt(event);
      if (!item) return;
      if (isDisabled(item)) {
        event.preventDefault();
        event.stopPropagation();
        return;
      }
      keepFromSubmitting(event, item);
      this.focus({ preventScroll: true });
      const init = { detail: selectionOf(item), bubbles: true, composed: true, cancelable: true };
      if (this.dispatchEvent(new CustomEvent('select', init))) this.hide();
      else item.focus();
    },
  };

  #onMenuKey(event: KeyboardEvent): void {
    const { key } = event;
    const { command, alt } = modifiersOf(event);
    if (event.defaultPrevented || command || alt || isFromInnerDialog(event, this)) return;
    if (key === 'Tab') {
      // The browser then moves focus on from the trigger.
      this.focus();
      this.hide();
      return;
    }
    const items = this.#enabledItems;
    const index = this.#focusedIndex;
    const moves: Partial<Record<string, number>> = {
      ArrowDown: (index + 1) % items.length,
      ArrowUp: Math.max(index, 0) - 1,
      Home: 0,
      End: -1,
    };
    const move = moves[key];
    const isCharacter = [...key].length === 1;
    const labels = items.map(labelOf);
    const found = isCharacter ? this.#typeAhead.find(event, labels, index) : -1;
    if (found >= 0) {
      items[found].focus();
    } else if (move !== undefined) {
      this.#typeAhead.reset();
      items.at(move)?.focus();
    } else if (key === 'Enter' || key === ' ') {
      // The key that opened the menu may still be down.
      if (!event.repeat) items[index]?.click();
    } else if (!isCharacter) {
      return;
    }
    event.preventDefault();
  }

  /** A field in a dialog fires `select` for its text, which listeners on the host would mistake for a choice. */
  #onInnerSelect(event: Event): void {
    if (isFromInnerDialog(event, this)) event.stopPropagation();
  }

  #onPointerMove(event: PointerEvent): void {
    const item = this.#itemAt(event);
    if (item && !isDisabled(item)) item.focus({ preventScroll: true });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'drop-down': DropDown;
  }
}
