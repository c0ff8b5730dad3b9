import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { cellsOf } from '../../src/element/cell.js';
import { each } from '../../src/element/directives/each.js';
import { onServer } from '../../src/element/hydration/on-server.js';
import { SERVER_STYLES } from '../../src/element/hydration/server-styles.js';
import { KnockonElement } from '../../src/element/knockon-element.js';
import { parseJson } from '../../src/element/prop-type.js';
import { property } from '../../src/element/property.js';
import { shipped } from '../../src/element/shipped.js';
import { follow } from '../../src/signals/foreign.js';
import { observable } from '../../src/signals/observable.js';
import { readField } from '../shared/data/field-path.js';
import { toText } from '../shared/data/to-text.js';
import { passLabelledBy } from '../shared/dom/labelled-by.js';
import { ItemSelection, SELECTIONS } from '../shared/lists/item-selection.js';
import { ItemTemplates } from '../shared/lists/item-templates.js';
import { Listbox } from '../shared/lists/listbox.js';
import { textIn } from '../shared/lists/slotted.js';
import { VirtualRows } from '../shared/lists/virtual-rows.js';
import { baseStyles } from '../shared/styles/base.styles.js';
import { styles } from './list-group.styles.js';
import { renderRow, type RowOptions } from './row.js';

const NAMING_ATTRIBUTES = ['aria-label', 'aria-labelledby'];

/** The properties on which every row depends. */
const ROW_PROPERTIES = [
  'labelField',
  'badgeField',
  'typeField',
  'renderItem',
  'selection',
  'virtual',
  'successLabel',
  'infoLabel',
  'warningLabel',
  'dangerLabel',
];

function parseValue(text: string | null): unknown {
  const parsed = text && parseJson(text);
  return Array.isArray(parsed) ? parsed : text;
}

/**
 * Maps text in the value to the number or boolean item that it spells, because an attribute can only give text.
 * Text that is itself an item is left alone.
 */
function resolveTextMembers(members: unknown[], items: readonly unknown[]): unknown[] {
  if (!members.some((member) => typeof member === 'string')) return members;
  const itemsByText = new Map<unknown, unknown>();
  for (const item of items) {
    if (typeof item === 'number' || typeof item === 'boolean') itemsByText.set(String(item), item);
  }
  if (itemsByText.size) for (const item of items) itemsByText.delete(item);
  return members.map((member) => itemsByText.get(member) ?? member);
}

/**
 * A list of items with labels, badges and types, from which the user may select.
 *
 * @tagname list-group
 * @attr {string} aria-label - The accessible name, where there is no visible label.
 * @attr {string} aria-labelledby - The ids of the elements that name it.
 * @slot empty - Shown while there are no items.
 * @csspart list - The list, which scrolls when the element's height is limited.
 * @csspart item - Each row.
 * @csspart selected - Each selected row.
 * @csspart success - Each row of this type.
 * @csspart info - Each row of this type.
 * @csspart warning - Each row of this type.
 * @csspart danger - Each row of this type.
 * @csspart icon - The icon of a row's type.
 * @csspart label - A row's label, or what `renderItem` returned.
 * @csspart badge - A row's badge.
 * @csspart empty - The box around the `empty` slot.
 * @cssstate empty - There are no items.
 * @cssstate virtual - Only the rows near view are in the DOM.
 * @fires {Event} input - The user changed the selection.
 * @fires {Event} change - The user changed the selection; follows `input`.
 */
@shipped
export class ListGroup<Item = unknown> extends KnockonElement {
  static override styles: CSSResultGroup = [baseStyles, styles];

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...NAMING_ATTRIBUTES];
  }

  /** The items: primitives or objects. JSON in the attribute. */
  @property({ type: Array, default: [] }) accessor items!: readonly Item[] | null;

  /** The name or dotted path of the field that holds an item's label. A primitive is its own label. */
  @property({ type: String, default: 'label' }) accessor labelField!: string;

  /**
   * The name or dotted path of the field that holds an item's badge. `0` shows; `null`, `undefined`, `false` and
   * `''` do not.
   */
  @property({ type: String, default: 'badge' }) accessor badgeField!: string;

  /** The name or dotted path of the field that holds an item's type: success, info, warning or danger. */
  @property({ type: String, default: 'type' }) accessor typeField!: string;

  /** Draws an item in place of its label or a `<template>` child. Returns a Lit template, a node or text. */
  @property({ type: Function, attribute: false })
  accessor renderItem!: ((item: Item, index: number) => unknown) | null | undefined;

  /** How many items the user may select. */
  @property({ type: SELECTIONS, default: 'none' }) accessor selection!: 'none' | 'single' | 'multiple';

  /** Keeps only the rows in or near view in the DOM. */
  @property({ type: Boolean, default: false }) accessor virtual!: boolean;

  /** The list's name for assistive technology. */
  @property({ type: String, default: '' }) accessor label!: string;

  /** Shown while there are no items and the `empty` slot is not filled. */
  @property({ type: String, default: 'No items' }) accessor emptyLabel!: string;

  /** The accessible name of a list with `selection`, while it has no other. */
  @property({ type: String, default: 'Options' }) accessor optionsLabel!: string;

  /** What assistive technology calls the type `success`. */
  @property({ type: String, default: 'Success' }) accessor successLabel!: string;

  /** What assistive technology calls the type `info`. */
  @property({ type: String, default: 'Information' }) accessor infoLabel!: string;

  /** What assistive technology calls the type `warning`. */
  @property({ type: String, default: 'Warning' }) accessor warningLabel!: string;

  /** What assistive technology calls the type `danger`. */
  @property({ type: String, default: 'Danger' }) accessor dangerLabel!: string;

  #value?: Item | Item[] | null;
  /** Always the same array, so that reading an empty `value` twice gives equal results. */
  readonly #emptySelection: Item[] = [];
  #rowTemplate!: (item: Item, index: number) => unknown;
  /** A copy of the items of a virtual list. */
  #snapshot: Item[] = [];
  readonly #count = observable(0);
  readonly #templates = new ItemTemplates(this);

  readonly #rows: VirtualRows = new VirtualRows(this, {
    body: () => this.#list.querySelector<HTMLElement>(':scope > .virtual') ?? this.#list,
    scroller: () => this.#list,
    focusTarget: () => this.#list,
    rangeChanged: () => this.#listbox.mark(),
  });

  readonly #selection: ItemSelection = new ItemSelection(this, {
    items: () => this.#listed,
    resolve: (members) => resolveTextMembers(members, this.items ?? []),
  });

  readonly #listbox = new Listbox({
    rows: this.#rows,
    list: () => this.#list,
    selection: this.#selection,
    items: () => this.#listed,
    labelOf: (item, index) =>
      toText(readField(item, this.labelField)) || (this.#drawnLabel(index) ?? toText(item)),
  });

  /**
   * The selected item or null; with `selection="multiple"`, an array of the selected items, as JSON in the
   * attribute.
   */
  @property({ converter: parseValue })
  set value(value: Item | Item[] | null | undefined) {
    this.#value = value;
  }

  get value(): Item | Item[] | null {
    return this.#value ?? (this.selection === 'multiple' ? this.#emptySelection : null);
  }

  /** Moves focus to the list, if the user can select from it or it is virtual. */
  override focus(options?: FocusOptions): void {
    if (this.isConnected && !this.hasUpdated) this.performUpdate();
    if (this.hasUpdated && (this.#selection.enabled || this.virtual)) this.#list.focus(options);
    else super.focus(options);
  }

  get #list(): HTMLElement {
    return this.renderRoot.querySelector('ul') as HTMLElement;
  }

  get #listed(): unknown[] {
    return this.items?.map(follow) ?? [];
  }

  #drawnLabel(index: number): string | undefined {
    const label = this.#rows.rowAt(index)?.querySelector('[part=label]');
    return label ? textIn(label) : undefined;
  }

  #createRowTemplate(): (item: Item, index: number) => unknown {
    const renderItem = this.renderItem ?? this.#templates.rendererFor('');
    const options: RowOptions<Item> = {
      tag: this.localName,
      labelField: this.labelField,
      badgeField: this.badgeField,
      typeField: this.typeField,
      typeLabels: {
        success: this.successLabel,
        info: this.infoLabel,
        warning: this.warningLabel,
        danger: this.dangerLabel,
      },
      renderItem,
      show: this.#templates.show,
      needsLabels: !onServer(this),
      count: this.virtual ? this.#count : undefined,
      isSelected: this.#selection.enabled ? (item): boolean => this.#selection.shows(item) : undefined,
    };
    // `each` renders a row again when its index changes only if the template declares that parameter. The rest
    // parameter hides it from `each` when `renderItem` does not use the index.
    return renderItem && renderItem.length !== 1
      ? (item, index) => renderRow(item, index, options)
      : (...args) => renderRow(...args, options);
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (NAMING_ATTRIBUTES.includes(name)) this.requestUpdate();
  }

  protected override willUpdate(changed: PropertyValues): void {
    // Assigning the same plain array again is the only way to say that plain fields have changed.
    const reassigned = changed.get('items') === this.items && !cellsOf(this)?.get('items')?.source;
    if (
      this.#templates.refresh() ||
      !this.hasUpdated ||
      reassigned ||
      ROW_PROPERTIES.some((name) => changed.has(name))
    ) {
      this.#rowTemplate = this.#createRowTemplate();
    }
    if (changed.has('items') || changed.has('virtual')) {
      this.#snapshot = this.virtual ? Array.from(this.items ?? []) : [];
      this.#count(this.#snapshot.length);
    }
    this.#selection.show();
    this.toggleState('empty', !this.items?.length);
    this.toggleState('virtual', this.virtual);
  }

  protected override render(): TemplateResult {
    const empty = !this.items?.length;
    const listbox = this.#selection.enabled ? this.#listbox : undefined;
    const name = this.label || this.getAttribute('aria-label') || (listbox ? this.optionsLabel : nothing);
    const tabIndex = empty ? -1 : 0;
    // An empty listbox is not hidden, because that would drop the focus.
    return html`
      <ul
        part="list"
        role=${listbox ? 'listbox' : 'list'}
        aria-label=${name}
        aria-multiselectable=${this.selection === 'multiple' ? 'true' : nothing}
        tabindex=${listbox || this.virtual ? tabIndex : nothing}
        ?hidden=${empty && !listbox}
        @click=${listbox}
        @keydown=${listbox ?? this.#rows.onKeyDown}
        @focus=${listbox}
      >
        ${
          this.virtual
            ? html`<div class="virtual" role="none">
                ${this.#rows.render(this.#snapshot, this.#rowTemplate)}
              </div>`
            : each(this.items, this.#rowTemplate)
        }
      </ul>
      ${empty ? html`<div part="empty"><slot name="empty">${this.emptyLabel}</slot></div>` : nothing}
    `;
  }

  /** @internal */
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- Lit's signature
  protected override scheduleUpdate(): void | Promise<unknown> {
    const update = (): ReturnType<KnockonElement['scheduleUpdate']> => super.scheduleUpdate();
    return this.#rows.beforeHydration()?.then(update) ?? update();
  }

  /** @internal */
  [SERVER_STYLES](): string {
    return this.#rows.serverStyles;
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const settled = await super.getUpdateComplete();
    const loading = this.#rows.loading ?? this.#templates.loading;
    return loading?.then(() => this.getUpdateComplete()) ?? settled;
  }

  protected override updated(changed: PropertyValues): void {
    passLabelledBy(this, this.#list);

    if (!this.#selection.enabled) {
      this.#listbox.clear();
      return;
    }
    this.#listbox.refresh();
    if (changed.has('value') && !this.#selection.byUser) this.#listbox.restart();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'list-group': ListGroup;
  }
}
