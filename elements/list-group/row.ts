import { html, nothing, type TemplateResult } from 'lit';
import { watch } from '../../src/element/directives/watch.js';
import { describe } from '../../src/signals/describe.js';
import { DEV_MODE } from '../../src/signals/dev-mode.js';
import { follow } from '../../src/signals/foreign.js';
import { warn } from '../../src/signals/warn.js';
import { readField } from '../shared/data/field-path.js';
import { toText } from '../shared/data/to-text.js';
import { customContent } from '../shared/lists/custom-content.js';

/** Each type has a shape of its own, for those who cannot tell the colours apart. */
const ICONS = {
  success: 'M10 2a8 8 0 1 0 0 16 8 8 0 0 0 0-16ZM6.5 10.3l2.4 2.4 4.6-5',
  info: 'M5 2.5h10A2.5 2.5 0 0 1 17.5 5v10a2.5 2.5 0 0 1-2.5 2.5H5A2.5 2.5 0 0 1 2.5 15V5A2.5 2.5 0 0 1 5 2.5ZM10 9.5V14m0-7.7v.1',
  warning: 'M10 2.5 18.5 17h-17ZM10 8v3.5m0 2.7v.1',
  danger: 'M6.7 2h6.6L18 6.7v6.6L13.3 18H6.7L2 13.3V6.7Zm.6 5.3 5.4 5.4m0-5.4-5.4 5.4',
};

type ItemType = keyof typeof ICONS;

/** How the rows of one list are drawn. */
export interface RowOptions<Item> {
  tag: string;
  labelField: string;
  badgeField: string;
  typeField: string;
  typeLabels: Record<ItemType, string>;
  renderItem?: ((item: Item, index: number) => unknown) | null;
  show(content: unknown): unknown;
  /** Whether an item with no label is a mistake. A server may only lack what the browser will draw it with. */
  needsLabels: boolean;
  /** How many items there are. Only in a virtual list, where the DOM does not tell. */
  count?: () => number;
  /** Missing when rows cannot be selected. */
  isSelected?: (item: unknown) => boolean;
}

function typeOf(item: unknown, typeField: string): ItemType | undefined {
  const type = toText(readField(item, typeField)).trim().toLowerCase();
  return Object.hasOwn(ICONS, type) ? (type as ItemType) : undefined;
}

function labelOf<Item>(item: Item, { tag, labelField, needsLabels }: RowOptions<Item>): string {
  const label = readField(item, labelField);
  if (label !== undefined) return toText(label);
  const text = toText(item);
  if (DEV_MODE && needsLabels && !text && item && typeof item === 'object') {
    warn(
      tag,
      `label-field=${describe(labelField)}: an item has no such field; set label-field or renderItem.`,
    );
  }
  return text;
}

function contentOf<Item>(item: Item, index: number, options: RowOptions<Item>): unknown {
  const { renderItem } = options;
  const label = (): string => labelOf(item, options);
  return renderItem ? options.show(customContent(() => renderItem(item, index), label)) : label();
}

function renderIcon(type: ItemType, label: string): TemplateResult {
  return html`<svg part="icon" viewBox="0 0 20 20" role="img" aria-label=${label}>
    <path d=${ICONS[type]} />
  </svg>`;
}

/** Draws one row. The selection is watched separately, so that a change to it does not redraw the content. */
export function renderRow<Item>(given: Item, index: number, options: RowOptions<Item>): TemplateResult {
  const item = follow(given) as Item;
  const { isSelected, count } = options;
  const type = typeOf(item, options.typeField);
  const badge = readField(item, options.badgeField);
  const badgeText = badge === false ? '' : toText(badge);
  const parts = type ? `item ${type}` : 'item';
  // The rows of a virtual list are not children of the `<ul>`, so they need an explicit role.
  const plainRole = count ? 'listitem' : nothing;
  return html`<li
    part=${isSelected ? watch(() => (isSelected(item) ? `${parts} selected` : parts)) : parts}
    role=${isSelected ? 'option' : plainRole}
    aria-selected=${isSelected ? watch(() => isSelected(item)) : nothing}
    aria-posinset=${count ? index + 1 : nothing}
    aria-setsize=${count ? watch(count) : nothing}
  >
    ${type ? renderIcon(type, options.typeLabels[type]) : nothing}
    <div part="label">${contentOf(item, index, options)}</div>
    ${badgeText ? html`<span part="badge">${badgeText}</span>` : nothing}
  </li>`;
}
