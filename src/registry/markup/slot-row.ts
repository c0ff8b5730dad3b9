import { binding } from '../../bindings/apply-bindings.js';
import { COMPLETION, LIVE, ROW } from '../../bindings/core/context-keys.js';
import { childContext, type BindingContext, type Completion } from '../../bindings/core/context.js';
import { LateParent } from '../../bindings/core/late-parent.js';
import { cleanNode, domNodeDisposal, removeNode } from '../../bindings/dom/disposal.js';
import { peekState } from '../../bindings/dom/node-state.js';
import { SLOT_ROW } from '../../bindings/templating/authored.js';
import type { Template } from '../../bindings/templating/template.js';
import { unwrap } from '../../signals/checks.js';
import { detached } from '../../signals/context.js';
import { DEV_MODE } from '../../signals/dev-mode.js';
import { Effect } from '../../signals/effect.js';
import { throwLater } from '../../signals/errors.js';
import { observable } from '../../signals/observable.js';
import { warn } from '../../signals/warn.js';
import { put } from '../view/light/child-list.js';
import { Fallback } from '../view/light/fallback.js';
import { authoredName } from '../view/light/slot-names.js';
import { occupiedSlots, scopedSlots } from '../view/own-slots.js';
import type { SlotScope } from '../view/view.js';

let count = 0;

/** What one slot shows of the page's template. */
export class SlotRow {
  /** The name that the component gave the slot. */
  readonly name: string;
  readonly #slot: HTMLSlotElement;
  readonly #template: Template;
  readonly #scope: SlotScope;
  readonly #onRemove: () => void;
  /** The parent of the row's nodes. */
  readonly #parent: HTMLElement;
  readonly #fallback?: Fallback;
  /** Changes when the slot's `item` or `index` is assigned. */
  readonly #version = observable(0);
  readonly #index = observable<unknown>();
  readonly #given = new Map<string, unknown>();
  /** The name that ties the row to its slot in a shadow root. */
  readonly #rowName?: string;
  #effect?: Effect;
  #hasEnded = false;

  constructor(slot: HTMLSlotElement, template: Template, scope: SlotScope, onRemove: () => void) {
    this.name = authoredName(slot);
    this.#slot = slot;
    this.#template = template;
    this.#scope = scope;
    this.#onRemove = onRemove;
    scopedSlots.add(slot);
    if (!scope.host) {
      if (occupiedSlots.has(slot)) scope.redistribute();
      this.#fallback = new Fallback(slot);
      this.#parent = slot;
      return;
    }
    // The row is a child of the host, where the page's CSS reaches it, and a name of its own takes it to this slot.
    count++;
    this.#rowName = `knockon-row-${count}`;
    slot.name = this.#rowName;
    this.#parent = scope.host.ownerDocument.createElement('span');
    this.#parent.slot = slot.name;
    this.#parent.style.display = 'contents';
    this.#parent.setAttribute(SLOT_ROW, '');
    put(scope.host, this.#parent);
  }

  /** `completion` waits for the components in the row. */
  start(completion: Completion | undefined): void {
    const slot = this.#slot;
    const context = peekState(slot)?.context;
    this.#watch('item');
    this.#watch('index');
    domNodeDisposal.addDisposeCallback(slot, () => this.remove());
    let shown: { item: unknown } | undefined;
    this.#effect = new Effect(() => {
      this.#version();
      context?.[LIVE]?.();
      const given = this.#given;
      const item = given.has('item')
        ? unwrap(given.get('item'))
        : context
          ? context.$data
          : this.#scope.viewModel;
      this.#index(unwrap(given.get('index')));
      if (shown && Object.is(shown.item, item)) return;
      shown = { item };
      detached(() => this.#stamp(item, context, completion));
    });
    detached(() => this.#effect?.update());
  }

  /** Whether it shows `template`, and no other code has taken it away or made something else of it. */
  isCurrent(template: Template | undefined): boolean {
    const { host } = this.#scope;
    const parent = this.#parent;
    return (
      template === this.#template &&
      (!host || (parent.parentNode === host && parent.slot === this.#slot.name))
    );
  }

  /** Stops following the item, and leaves the nodes to be cleaned with the component's. */
  freeze(): void {
    this.#hasEnded = true;
    this.#effect?.dispose();
    this.#fallback?.clean();
  }

  remove(): void {
    if (this.#hasEnded) return;
    const slot = this.#slot;
    const parent = this.#parent;
    this.#hasEnded = true;
    this.#effect?.dispose();
    this.#onRemove();
    scopedSlots.delete(slot);
    for (const key of ['item', 'index']) {
      Reflect.deleteProperty(slot, key);
      if (this.#given.has(key)) Reflect.set(slot, key, this.#given.get(key));
    }
    if (this.#fallback) {
      this.#empty();
      // A slot that is being cleaned has already been searched for nodes to clean.
      if (peekState(slot) && !peekState(slot)?.owned) this.#fallback.clean();
      this.#fallback.restore();
      return;
    }
    if (parent.slot === this.#rowName) removeNode(parent);
    // A morph has turned it into one of the page's own children.
    else cleanNode(parent);
    if (slot.name !== this.#rowName) return;
    if (this.name) slot.name = this.name;
    else slot.removeAttribute('name');
  }

  #empty(): void {
    [...this.#parent.childNodes].forEach(removeNode);
  }

  /** Follows a property of the slot, which a `prop` binding or a Lit template may assign at any time. */
  #watch(key: string): void {
    const slot = this.#slot;
    const given = this.#given;
    if (Object.hasOwn(slot, key)) given.set(key, Reflect.get(slot, key));
    Object.defineProperty(slot, key, {
      configurable: true,
      get: () => given.get(key),
      set: (value: unknown) => {
        given.set(key, value);
        this.#version(this.#version.peek() + 1);
      },
    });
  }

  #stamp(item: unknown, inner: BindingContext | undefined, completion: Completion | undefined): void {
    const { outer, name } = this.#scope;
    const { misses } = LateParent;
    const fill = (context: BindingContext): void => {
      if (this.#given.has('index')) context.$index = this.#index as BindingContext['$index'];
      else if (inner?.[ROW]) context[ROW] = inner[ROW];
      if (completion) context[COMPLETION] = completion;
    };
    this.#empty();
    try {
      binding(() => this.#template.render(this.#parent, null, childContext(outer, item, fill)));
    } catch (error) {
      // Thrown from here, a fault in the page's markup would stop the component's other rows, and be blamed on it.
      if (misses === LateParent.misses) throwLater(error);
      else if (DEV_MODE)
        warn(name, `has a template that uses $root or $parent, and is waiting for applyBindings.`);
    }
  }
}
