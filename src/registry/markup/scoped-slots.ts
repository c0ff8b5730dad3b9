import { COMPLETION } from '../../bindings/core/context-keys.js';
import { isInserted } from '../../bindings/dom/inserted.js';
import { peekState } from '../../bindings/dom/node-state.js';
import { SLOT_ROW } from '../../bindings/templating/authored.js';
import { templateOf } from '../../bindings/templating/sources.js';
import type { Template } from '../../bindings/templating/template.js';
import { reportingErrors } from '../../signals/errors.js';
import { isContent, slotNameOf } from '../view/light/child-list.js';
import { authoredName } from '../view/light/slot-names.js';
import { ownSlots } from '../view/own-slots.js';
import type { ScopedSlots, SlotScope } from '../view/view.js';
import { SlotRow } from './slot-row.js';

/** Shows the page's `<template>` children in the slots of one component, once for each item. */
export class TemplateSlots implements ScopedSlots {
  readonly #scope: SlotScope;
  readonly #rows = new Map<HTMLSlotElement, SlotRow>();
  readonly #observer = new MutationObserver((records) => reportingErrors(() => this.#changed(records)));
  #templates = new Map<string, Template>();
  /** The names of the slots that have been given other children too. */
  #withContent = new Set<string>();
  #hasEnded = false;

  constructor(scope: SlotScope) {
    this.#scope = scope;
    const { container, host } = scope;
    const root = container.nodeType === Node.COMMENT_NODE ? (container.parentNode as Node) : container;
    this.#observer.observe(root, { childList: true, subtree: true });
    if (host) this.#observer.observe(host, { childList: true });
  }

  update(): void {
    if (this.#hasEnded) return;
    this.#readChildren();
    const slots = new Set(ownSlots(this.#scope.container));
    for (const [slot, row] of this.#rows) {
      if (slots.has(slot) && row.isCurrent(this.#templates.get(row.name))) continue;
      row.remove();
    }
    this.slotsAdded([...slots]);
    this.#observer.takeRecords();
  }

  slotsAdded(slots: readonly HTMLSlotElement[]): void {
    for (const slot of slots) {
      const template = this.#templates.get(authoredName(slot));
      if (!template || this.#hasEnded || this.#rows.has(slot) || !this.#hasItem(slot)) continue;
      const row = new SlotRow(slot, template, this.#scope, () => this.#rows.delete(slot));
      this.#rows.set(slot, row);
      row.start(peekState(slot)?.context?.[COMPLETION]);
    }
  }

  restart(): void {
    for (const row of this.#rows.values()) row.remove();
    this.update();
  }

  end(removes: boolean): void {
    this.#hasEnded = true;
    this.#observer.disconnect();
    for (const row of this.#rows.values()) {
      if (removes) row.remove();
      else row.freeze();
    }
  }

  #readChildren(): void {
    this.#templates = new Map();
    this.#withContent = new Set();
    for (const child of this.#scope.children()) {
      const name = slotNameOf(child);
      if (child.nodeName !== 'TEMPLATE') {
        if (isContent(child)) this.#withContent.add(name);
      } else if (!this.#templates.has(name) && !isInserted(child)) {
        this.#templates.set(name, templateOf(child));
        this.#observer.observe((child as HTMLTemplateElement).content, {
          childList: true,
          subtree: true,
          characterData: true,
          attributes: true,
        });
      }
    }
  }

  /** A `<template>` in the default slot may be data for the component, so that slot has to have an item of its own. */
  #hasItem(slot: HTMLSlotElement): boolean {
    const context = peekState(slot)?.context;
    if (Object.hasOwn(slot, 'item') || (context && context.$data !== this.#scope.viewModel)) return true;
    return !!authoredName(slot) && !this.#withContent.has(authoredName(slot));
  }

  /** Follows what no render tells of: a morph, a framework's change of a template, a slot that a directive adds. */
  #changed(records: MutationRecord[]): void {
    const isNews = (node: Node): boolean => {
      const element = node as Partial<Element>;
      return !!(element.matches?.(`slot, template, [${SLOT_ROW}]`) || element.querySelector?.('slot'));
    };
    const matters = ({ target, addedNodes, removedNodes }: MutationRecord): boolean =>
      target.ownerDocument !== this.#scope.container.ownerDocument ||
      target === this.#scope.host ||
      [...addedNodes, ...removedNodes].some(isNews);
    if (records.some(matters)) this.update();
  }
}
