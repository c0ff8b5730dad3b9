import { unwrap } from '../../../signals/checks.js';
import { detached } from '../../../signals/context.js';
import { notifyBindingEvent } from '../../apply/completion.js';
import { nodeEffect } from '../../apply/node-effect.js';
import { collectFaults } from '../../core/faults.js';
import { CONTROLS_DESCENDANTS, type AllBindings, type BindingHandler } from '../../core/handler.js';
import { discardNode } from '../../dom/disposal.js';
import { fire } from '../../dom/fire.js';
import { domData } from '../../dom/node-state.js';
import { isDestroyed } from '../../lists/list-view.js';
import type { Row } from '../../lists/row.js';
import { RowNodes, type ListCallbacks } from '../../lists/row-nodes.js';
import { setTextContent } from '../text.js';
import { expectSelect, selectedValues } from './select.js';
import { selectExtensions } from './select-extensions.js';

const ROWS = /* @__PURE__ */ Symbol();
/** The item that the caption is rendered for. */
const CAPTION = /* @__PURE__ */ Symbol();

/** Old options are removed after the new ones are added, so that a lost selection falls to the first new option. */
const REMOVE_LAST: ListCallbacks = { beforeRemove: (option) => option.remove() };

/** Reads an item's text or value. `given` is a function of the item, or the name of one of its properties. */
function readFromItem(item: unknown, given: unknown, fallback: unknown): unknown {
  const selector = unwrap(given);
  if (typeof selector === 'function') return unwrap((selector as (item: unknown) => unknown)(item));
  return unwrap(
    typeof selector === 'string' ? (item as Record<string, unknown> | null)?.[selector] : fallback,
  );
}

function listItems(source: unknown, allBindings: AllBindings): unknown[] {
  if (!source) return [];
  const isList = (source as Partial<unknown[]>).length !== undefined || Symbol.iterator in Object(source);
  const includeDestroyed = allBindings.get('optionsIncludeDestroyed');
  const items = (isList ? Array.from(source as unknown[]) : [source]).filter(
    (item) => includeDestroyed || !isDestroyed(item),
  );
  const hasCaption = allBindings.has('optionsCaption') && unwrap(allBindings.get('optionsCaption')) != null;
  return hasCaption ? [CAPTION, ...items] : items;
}

/** Whether the `value` binding says what is selected, whatever becomes of the options. */
function modelDecides(allBindings: AllBindings): boolean {
  return !!allBindings.get('valueAllowUnset') && allBindings.has('value');
}

/** Calls `edit` with the values to keep selected, and fires `change` if the selection did not survive it. */
function editOptions(
  select: HTMLSelectElement,
  allBindings: AllBindings,
  edit: (kept: Set<unknown>) => void,
): void {
  if (modelDecides(allBindings)) {
    edit(new Set());
    notifyBindingEvent(select, 'childrenComplete');
    return;
  }
  const before = selectedValues(select);
  edit(new Set(before));
  const after = selectedValues(select);
  const changed = select.multiple
    ? after.length < before.length
    : after.length !== before.length || after[0] !== before[0];
  if (changed) fire(select, 'change');
}

/** Adds the option for `row`, which then follows its own text and value. */
function renderOption(
  select: HTMLSelectElement,
  before: Node | null,
  row: Row,
  allBindings: AllBindings,
  selection: Set<unknown>,
): HTMLOptionElement {
  const option = select.ownerDocument.createElement('option');
  const { item } = row;
  const isCaption = item === CAPTION;
  let isNew = true;
  nodeEffect(option, () => {
    const value = isCaption ? undefined : readFromItem(item, allBindings.get('optionsValue'), item);
    const text = isCaption
      ? unwrap(allBindings.get('optionsCaption'))
      : readFromItem(item, allBindings.get('optionsText'), value);
    const fill = (kept?: Set<unknown>): void => {
      selectExtensions.writeValue(option, value);
      setTextContent(option, text);
      if (isNew) select.insertBefore(option, before);
      if (kept?.size) option.selected = kept.has(selectExtensions.readValue(option));
      const afterRender = allBindings.get('optionsAfterRender');
      if (typeof afterRender === 'function') {
        Reflect.apply(afterRender, undefined, [option, isCaption ? undefined : item]);
      }
    };
    const replace = (kept: Set<unknown>): void => {
      row.nodes = [renderOption(select, option, row, allBindings, kept)];
      discardNode(option);
    };
    detached(() => {
      if (isNew) fill(selection);
      // The callback expects a new node each time. What it did to this one, such as binding it, cannot be undone.
      else if (allBindings.has('optionsAfterRender')) editOptions(select, allBindings, replace);
      else if (selectExtensions.readValue(option) === value) fill();
      else editOptions(select, allBindings, fill);
    });
  });
  isNew = false;
  return option;
}

export const options: BindingHandler<unknown, HTMLSelectElement> = {
  init(select) {
    expectSelect(select, 'options');
    // Remove the options in the markup, but keep the button of a customisable select.
    select.replaceChildren(...select.querySelectorAll(':scope > button'));
    return CONTROLS_DESCENDANTS;
  },

  update(select, valueAccessor, allBindings) {
    const items = listItems(unwrap(valueAccessor()), allBindings);
    const existing = domData.get<RowNodes>(select, ROWS);
    const rows = existing ?? new RowNodes(select);
    domData.set(select, ROWS, rows);
    // Reading `scrollTop` forces a layout, so it is read only from a list box that may have been scrolled.
    const scrollTop = select.length && (select.multiple || select.size > 1) ? select.scrollTop : 0;
    const edit = (kept: Set<unknown>): void =>
      rows.update(
        items,
        (row, _parent, before) => [renderOption(select, before, row, allBindings, kept)],
        REMOVE_LAST,
      );

    detached(() =>
      collectFaults(() => {
        editOptions(select, allBindings, edit);
        if (!existing && !modelDecides(allBindings)) notifyBindingEvent(select, 'childrenComplete');
      }),
    );
    if (scrollTop) select.scrollTop = scrollTop;
  },
};
