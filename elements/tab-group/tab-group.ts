import {
  html,
  LitElement,
  nothing,
  type CSSResultGroup,
  type PropertyValues,
  type TemplateResult,
} from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { CONTROL_ARIA, type ControlAria } from '../../src/element/aria/server-aria.js';
import { mutationObserver } from '../../src/element/hydration/mutation-observer.js';
import { onServer } from '../../src/element/hydration/on-server.js';
import { SERVER_STYLES } from '../../src/element/hydration/server-styles.js';
import { seesChildren } from '../../src/element/hydration/unseen-children.js';
import { KnockonElement } from '../../src/element/knockon-element.js';
import { property } from '../../src/element/property.js';
import { shipped } from '../../src/element/shipped.js';
import { oneOf } from '../../src/element/types.js';
import { emitChange } from '../shared/dom/emit-change.js';
import { KeptAttributes } from '../shared/dom/kept-attributes.js';
import { passLabelledBy } from '../shared/dom/labelled-by.js';
import { baseStyles } from '../shared/styles/base.styles.js';
import { onTrial } from './invalid-panels.js';
import { applyRules, rulesForTabs, rulesForUnmarkedHeaders, rulesForUnseen } from './shared-slots.js';
import { styles } from './tab-group.styles.js';
import { hasValue, readTabs, TAB_ATTRIBUTES, type Tab } from './tabs.js';

const ORIENTATIONS = oneOf('horizontal', 'vertical');
const ACTIVATIONS = oneOf('auto', 'manual');
/** What it writes to the children that are tabs. */
const HEADER_ATTRIBUTES = ['role', 'tabindex', 'aria-selected', 'aria-disabled', 'aria-controls'];

const HEADER_SLOT = html`<slot name="tab"></slot>`;
/** Holds the panels that a server has not seen. */
const STAND_IN = html`<div class="stand-in" part="panel" hidden><slot></slot></div>`;

/**
 * Tabs that show one of its children at a time.
 *
 * @tagname tab-group
 * @attr {string} aria-labelledby - The ids of the elements that name the list of tabs.
 * @slot - The panels, each with a `label`, and perhaps a `value` and `disabled`.
 * @slot tab - Tabs of your own, for the panels that have no `label`.
 * @csspart tablist - The row or column of tabs.
 * @csspart tab - Each tab that is drawn from a `label`.
 * @csspart selected - That tab, while it is selected.
 * @csspart panel - The box around each panel.
 * @fires {Event} input - The user chose another tab, or was taken to an invalid field in one.
 * @fires {Event} change - The user chose another tab; follows `input`.
 */
@shipped
export class TabGroup extends KnockonElement {
  // Manual assignment gives each child a slot of its own, without writing a `slot` attribute to it.
  static override shadowRootOptions: ShadowRootInit = {
    ...LitElement.shadowRootOptions,
    slotAssignment: 'manual',
  };
  static override styles: CSSResultGroup = [baseStyles, styles];

  /** The name of the list of tabs, for assistive technology. */
  @property({ type: String, default: '' }) accessor label!: string;

  /** Another way to give `label`. */
  @property({ type: String, default: null }) override accessor ariaLabel!: string | null;

  /** Whether the tabs are above the panel or beside it. */
  @property({ type: ORIENTATIONS, default: 'horizontal', reflect: true, useDefault: true })
  accessor orientation!: 'horizontal' | 'vertical';

  /** With `manual`, the arrow keys only move the focus, and Enter or Space selects. */
  @property({ type: ACTIVATIONS, default: 'auto' }) accessor activation!: 'auto' | 'manual';

  #value: unknown;
  #tabs: Tab[] = [];
  #selected?: Tab;
  /** The panel whose tab was last scrolled into view. */
  #revealed?: Element;
  #hadFocus = false;
  /** The panels that are unhidden for an invalid field. */
  readonly #onTrial = new Set<Element>();
  readonly #headerAttributes = new KeptAttributes(this, HEADER_ATTRIBUTES);

  readonly #observer = mutationObserver((records) => {
    const concernsTabs = ({ target, type }: MutationRecord): boolean =>
      target === this || (type === 'attributes' && target.parentNode === this);
    if (records.some(concernsTabs)) this.requestUpdate();
  });

  /** It captures, because `invalid` does not bubble. */
  readonly #invalidListener = { capture: true, handleEvent: (event: Event): void => this.#onInvalid(event) };

  /**
   * The value of the selected tab, at first the first enabled one. One that no tab has yet is kept, while the
   * first tab shows.
   */
  @property()
  set value(value: unknown) {
    this.#value = value;
  }

  get value(): unknown {
    return this.#value ?? this.#tabs.find((tab) => !tab.disabled)?.value ?? null;
  }

  /** Moves focus to the selected tab. */
  override focus(options?: FocusOptions): void {
    if (this.isConnected) this.performUpdate();
    if (this.#selected) this.#elementOf(this.#selected).focus(options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#observer.observe(this, {
      childList: true,
      subtree: true,
      attributeFilter: [...TAB_ATTRIBUTES, 'aria-labelledby'],
    });
    this.#revealed = undefined;
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer.disconnect();
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const { value } = this;
    const before = this.#selected;
    const index = before ? this.#tabs.indexOf(before) : 0;
    this.#hadFocus = this.hasUpdated && this.#list.matches(':focus-within');
    const tabs = seesChildren(this) ? readTabs(this) : [];
    this.#tabs = tabs;
    const matching = tabs.filter((tab) => hasValue(tab, value));
    this.#selected = matching.find((tab) => tab.panel === before?.panel) ?? matching[0];
    if (this.#selected && this.#value != null) return;

    const enabled = (tab: Tab): boolean => !tab.disabled;
    // When the selected tab has been removed, its neighbour takes over the value. Otherwise the first tab shows.
    const removed = this.#value != null && before && hasValue(before, value);
    this.#selected = removed
      ? (tabs.slice(index).find(enabled) ?? tabs.findLast(enabled))
      : tabs.find(enabled);
    if (removed && this.#selected) this.#setValueFrom(this.#selected);
  }

  protected override render(): TemplateResult {
    const key = (tab: Tab): unknown => tab.panel;
    return html`<div
        part="tablist"
        id="tablist"
        role="tablist"
        aria-label=${this.label || this.ariaLabel || nothing}
        aria-orientation=${this.orientation}
        ?hidden=${!this.#tabs.length}
        @click=${this.#onClick}
        @keydown=${this.#onKeyDown}
      >
        ${this.#tabs.length ? repeat(this.#tabs, key, (tab, index) => this.#renderTab(tab, index)) : HEADER_SLOT}
      </div>
      ${this.#tabs.length ? repeat(this.#tabs, key, (tab, index) => this.#renderBox(tab, index)) : STAND_IN}`;
  }

  #renderTab(tab: Tab, index: number): TemplateResult {
    if (tab.header) return HEADER_SLOT;
    const isSelected = tab === this.#selected;
    return html`<button
      part=${isSelected ? 'tab selected' : 'tab'}
      id="tab-${index}"
      type="button"
      role="tab"
      tabindex=${isSelected ? 0 : -1}
      aria-controls="panel-${index}"
      aria-selected=${isSelected}
      aria-disabled=${tab.disabled || nothing}
    >
      ${tab.label}
    </button>`;
  }

  #renderBox(tab: Tab, index: number): TemplateResult {
    const isSelected = tab === this.#selected;
    // Where slots go by name, the one without a name takes the panels.
    return html`<div
      part="panel"
      id="panel-${index}"
      role="tabpanel"
      tabindex="0"
      aria-label=${tab.header ? tab.label : nothing}
      aria-labelledby=${tab.header ? nothing : `tab-${index}`}
      ?hidden=${live(!isSelected)}
      @invalid=${this.#invalidListener}
      @focusin=${this.#onPanelFocus}
    >
      <slot name=${isSelected ? nothing : 'unselected'}></slot>
    </div>`;
  }

  /** @internal */
  [SERVER_STYLES](): string {
    return this.#sharedSlotRules + rulesForUnmarkedHeaders(this, this.#tabs, this.#selected);
  }

  /** @internal */
  get [CONTROL_ARIA](): ControlAria {
    return { target: 'tablist' };
  }

  get #sharesSlots(): boolean {
    return this.shadowRoot?.slotAssignment === 'named';
  }

  get #sharedSlotRules(): string {
    if (!seesChildren(this) && (onServer(this) || this.hasChildNodes())) return rulesForUnseen(this.#value);
    const shown = this.#tabs.filter((tab) => tab === this.#selected || this.#onTrial.has(tab.panel));
    return rulesForTabs(
      this,
      this.#tabs,
      shown.map(({ panel }) => panel),
    );
  }

  #chooseAmongSlotted(): void {
    if (this.#sharesSlots) applyRules(this.renderRoot as ShadowRoot, this.#sharedSlotRules);
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.#chooseAmongSlotted();
    passLabelledBy(this, this.#list);
    const boxes = this.#boxes;
    this.#tabs.forEach((tab, index) => {
      const { header, panel } = tab;
      const box = boxes[index];
      (box.firstElementChild as HTMLSlotElement).assign(panel);
      if (!header) return;
      (this.#list.children[index] as HTMLSlotElement).assign(header);
      box.ariaLabelledByElements = [header];
      header.ariaControlsElements = [panel];
      header.role = 'tab';
      header.ariaSelected = String(tab === this.#selected);
      header.ariaDisabled = tab.disabled ? 'true' : null;
      header.tabIndex = tab === this.#selected ? 0 : -1;
    });
    this.#headerAttributes.keep(this.#tabs.flatMap(({ header }) => header ?? []));
    if (this.#hadFocus && !this.#list.matches(':focus-within') && this.#selected) {
      this.#elementOf(this.#selected).focus();
    }
    if (this.#selected && this.#selected.panel !== this.#revealed) this.#reveal(this.#selected);
  }

  get #list(): HTMLElement {
    return this.renderRoot.querySelector('[role=tablist]') as HTMLElement;
  }

  get #boxes(): NodeListOf<HTMLElement> {
    return this.renderRoot.querySelectorAll('[role=tabpanel]');
  }

  #elementOf(tab: Tab): HTMLElement {
    return tab.header ?? (this.#list.children[this.#tabs.indexOf(tab)] as HTMLElement);
  }

  #tabAt(event: Event): Tab | undefined {
    const path = event.composedPath();
    return this.#tabs.find((tab) => path.includes(this.#elementOf(tab)));
  }

  /** Scrolls the list alone; `scrollIntoView()` would move the page too. */
  #reveal(tab: Tab): void {
    this.#revealed = tab.panel;
    const list = this.#list.getBoundingClientRect();
    const { left, right, width } = this.#elementOf(tab).getBoundingClientRect();
    if (left < list.left || right > list.right) {
      this.#list.scrollLeft += left - list.left - (list.width - width) / 2;
    }
  }

  /** Sets `value` to a tab's value. If it was a number it stays one, although an attribute gives text. */
  #setValueFrom({ value }: Tab): void {
    const numeric = typeof this.#value === 'number' && String(Number(value)) === value;
    this.value = numeric ? Number(value) : value;
  }

  #choose(tab: Tab): void {
    if (tab === this.#selected && hasValue(tab, this.value)) return;
    this.#selected = tab;
    this.#setValueFrom(tab);
    this.requestUpdate();
    emitChange(this);
  }

  #tabOfPanelAt(event: Event): Tab | undefined {
    const path = event.composedPath();
    return this.#tabs.find(({ panel }) => path.includes(panel));
  }

  #onInvalid(event: Event): void {
    const tab = this.#tabOfPanelAt(event);
    if (!tab || tab.disabled || tab === this.#selected) return;
    const { panel } = tab;
    const box = this.#boxes[this.#tabs.indexOf(tab)];
    onTrial(event, (isOn) => {
      this.#onTrial[isOn ? 'add' : 'delete'](panel);
      if (this.#sharesSlots) this.#chooseAmongSlotted();
      else box.hidden = !isOn && this.#selected?.panel !== panel;
    });
  }

  /** Focus can enter a panel that is not selected only while it is unhidden for an invalid field. */
  #onPanelFocus(event: Event): void {
    const tab = this.#tabOfPanelAt(event);
    if (!tab || tab.panel === this.#selected?.panel) return;
    this.#onTrial.clear();
    this.#choose(tab);
    // The browser is about to scroll to the field, so the other panel has to be gone.
    this.performUpdate();
  }

  #onClick(event: Event): void {
    const tab = this.#tabAt(event);
    if (!tab || event.defaultPrevented) return;
    // A header that is a button or a link must not submit or navigate.
    if (tab.header?.matches('button, a')) event.preventDefault();
    if (!tab.disabled) this.#choose(tab);
  }

  #onKeyDown(event: KeyboardEvent): void {
    const from = this.#tabAt(event);
    if (!from || event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.target !== this.#elementOf(from)) return;
    const across = this.matches(':dir(rtl)') ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight'];
    const [back, forward] = this.orientation === 'vertical' ? ['ArrowUp', 'ArrowDown'] : across;
    const tabs = this.#tabs;
    const index = tabs.indexOf(from);
    const others = [...tabs.slice(index + 1), ...tabs.slice(0, index)];
    // For each key, the tabs that it may go to, in order. The first that is enabled wins.
    const candidates: Partial<Record<string, Tab[]>> = {
      [forward]: others,
      [back]: others.toReversed(),
      Home: tabs,
      End: tabs.toReversed(),
      Enter: [from],
      ' ': [from],
    };
    const order = candidates[event.key];
    if (!order) return;
    event.preventDefault();
    const to = order.find((tab) => !tab.disabled);
    if (!to) return;
    this.#elementOf(to).focus();
    this.#reveal(to);
    if (this.activation !== 'manual' || event.key === 'Enter' || event.key === ' ') this.#choose(to);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'tab-group': TabGroup;
  }
}
