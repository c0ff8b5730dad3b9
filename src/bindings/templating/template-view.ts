import { detached } from '../../signals/context.js';
import type { Effect } from '../../signals/effect.js';
import type { Disposable } from '../../signals/scope.js';
import { nodeEffect } from '../apply/node-effect.js';
import type { BindingContext } from '../core/context.js';
import { collectFaults, holdFault } from '../core/faults.js';
import { nestTemplate } from '../core/nesting.js';
import { domData, peekState } from '../dom/node-state.js';
import { emptyNode, parentFor } from '../dom/virtual-elements.js';
import { afterRow, ListView, rowContext } from '../lists/list-view.js';
import type { Row } from '../lists/row.js';
import type { RenderRow } from '../lists/row-nodes.js';
import {
  rendererFor,
  replaceContent,
  replaceNodes,
  resolveName,
  stampMarkup,
  type TemplateOptions,
} from './render.js';

/** The `domData` key of the view that `ko.renderTemplateForEach` keeps, so that its rows outlast each call. */
export const LIST_VIEW = /* @__PURE__ */ Symbol();

/**
 * What one `template` binding shows. It follows the name, the array and what an engine reads in effects of its
 * own, so that those do not evaluate the binding again, and so that a plugin can call `update` from anywhere.
 */
export class TemplateView {
  readonly #container: Node;
  /** The rows that chose or made their markup by reading an observable. */
  readonly #liveRows = new Map<Row, Effect>();
  #effect?: Effect;
  #list?: ListView;
  /** What keeps the content up to date, where other code has rendered it. */
  #delegate?: Partial<Disposable>;

  constructor(container: Node) {
    this.#container = container;
  }

  clear(): void {
    domData.set(this.#container, LIST_VIEW, undefined);
    this.#start(() => detached(() => emptyNode(this.#container)));
  }

  /** Has other code render the content. What that returns is disposed when the content is next replaced. */
  leaveTo(render: () => unknown): void {
    this.dispose();
    this.#delegate = detached(render) as Partial<Disposable> | undefined;
  }

  /** Stops following what the content was made from, and leaves the content as it is. */
  dispose(): void {
    if (this.#effect) this.#disposeEffects(new Set([this.#effect]));
    this.#delegate?.dispose?.();
    this.#delegate = undefined;
  }

  show(name: unknown, context: BindingContext, options: TemplateOptions): void {
    const container = this.#container;
    this.#start(() => {
      const renderer = rendererFor(options);
      const output = renderer(resolveName(name, context.$data, context), context, options, container);
      nestTemplate(name, () => detached(() => replaceContent(container, output, context, options)));
    });
  }

  showList(name: unknown, items: unknown, context: BindingContext, options: TemplateOptions): void {
    if (!this.#list) emptyNode(this.#container);
    const list = this.#list ?? new ListView(this.#container);
    const { beforeRemove } = options;
    this.#start(() => {
      const leaving = new Set<Node>();
      const settings: TemplateOptions = beforeRemove
        ? Object.assign(Object.create(options), {
            beforeRemove(node: ChildNode, index: number, item: unknown): void {
              leaving.add(node);
              beforeRemove(node, index, item);
            },
          })
        : options;
      try {
        nestTemplate(name, () => list.show(items, settings, this.#rowRenderer(name, context, options)));
      } finally {
        const parent = parentFor(this.#container);
        this.#endRows(({ nodes }) => !nodes.some((node) => node.parentNode === parent && !leaving.has(node)));
      }
    }, list);
  }

  /** Replaces what is being followed. `list` is given if the new content is that list. */
  #start(work: () => void, list?: ListView): void {
    this.dispose();
    this.#list = list;
    if (!list) this.#endRows(() => true);
    collectFaults(() => {
      this.#effect = this.#follow(work);
    });
  }

  /** Runs `work` in an effect. An error is held back, so that the caller still gets the effect and can dispose it. */
  #follow(work: () => void): Effect {
    return nodeEffect(this.#container, () => holdFault(work));
  }

  #disposeEffects(effects: Set<Effect>): void {
    for (const effect of effects) effect.dispose();
    const state = peekState(this.#container);
    if (state) state.owned = state.owned?.filter((each) => !effects.has(each as Effect));
  }

  #endRows(isGone: (row: Row) => boolean): void {
    const effects = new Set<Effect>();
    for (const [row, effect] of this.#liveRows) {
      if (!isGone(row)) continue;
      this.#liveRows.delete(row);
      effects.add(effect);
    }
    if (effects.size) this.#disposeEffects(effects);
  }

  #rowRenderer(name: unknown, outer: BindingContext, options: TemplateOptions): RenderRow {
    const container = this.#container;
    const renderer = rendererFor(options);
    return (row, parent, before) => {
      const context = rowContext(outer, row, options);
      if (renderer === stampMarkup && typeof name !== 'function') {
        return afterRow(renderer(name, context, options, container)(parent, before), row, options);
      }
      const effect = this.#follow(() => {
        const output = renderer(resolveName(name, row.item, context), context, options, container);
        const old = row.nodesIn(parentFor(container));
        if (row.nodes.length && !old.length) return;
        detached(() => {
          const place: typeof output = (into, next) => {
            const nodes = afterRow(output(into, next), row, options);
            // A row with no markup yet, as while its template loads, still has to keep its place.
            return nodes.length ? nodes : [into.insertBefore(new Text(), next)];
          };
          row.nodes = old.length ? replaceNodes(old, place) : place(parent, before);
        });
      });
      if (effect.deps) this.#liveRows.set(row, effect);
      return row.nodes;
    };
  }
}
