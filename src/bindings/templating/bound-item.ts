import type { BoundItem } from '../../model/item-binding.js';
import { DEV_MODE } from '../../signals/dev-mode.js';
import { throwLater } from '../../signals/errors.js';
import { observable } from '../../signals/observable.js';
import { warn } from '../../signals/warn.js';
import { childContext, toContext, type BindingContext } from '../core/context.js';
import { LateParent } from '../core/late-parent.js';
import { cleanNode } from '../dom/disposal.js';
import { peekState } from '../dom/node-state.js';
import { isBlockStart } from '../dom/virtual-elements.js';

/** Where an item's markup comes from, and what is above it. */
export interface ItemSource {
  /** Puts a bound copy of the markup into `parent`. */
  render(parent: Node, before: Node, context: BindingContext): void;
  /** The context above the items that `host` shows, if there is one yet. */
  outerOf(host: Node | undefined): BindingContext | undefined;
  /** Whether the host draws its items again when it is bound, so that a missing parent is no error yet. */
  mayWait: boolean;
}

const STANDARD_VARIABLE = /^(\$(data|rawData|root|parents?|parentContext|index)|ko)$/;

/** Whether a context has variables, such as an alias or `$component`, which contexts below it copy as they are made. */
function addsVariables(context: BindingContext): boolean {
  return Object.keys(context).some((name) => !STANDARD_VARIABLE.test(name));
}

/** Whether markup around `host` has bindings that are yet to be applied, which may add variables. */
function isInUnboundMarkup(host: Node): boolean {
  for (let node: Node | null = host; node; node = node.previousSibling ?? node.parentNode) {
    const hasBindings = isBlockStart(node) || (node as Partial<Element>).hasAttribute?.('data-bind');
    const isAround = node.nodeType === Node.COMMENT_NODE || node.contains(host);
    if (hasBindings && isAround && !peekState(node)?.bound) return true;
  }
  return false;
}

/** A copy of some markup, bound with an item as `$data`. */
export class ItemView implements BoundItem {
  readonly fragment = new DocumentFragment();
  /** Two comments around the markup, whose top-level nodes may come and go. */
  readonly #start = new Comment();
  readonly #end = new Comment();
  readonly #index = observable<number | undefined>();
  readonly #parent = new LateParent<BindingContext>();
  readonly #source: ItemSource;
  readonly #host: Node | undefined;
  #hasFailed = false;

  constructor(source: ItemSource, item: unknown, index: number | undefined, host: Node | undefined) {
    this.#source = source;
    this.#host = host;
    this.#index(index);
    this.#parent.context = source.outerOf(host);
    this.fragment.append(this.#start, this.#end);
    const extend = (context: BindingContext): void => {
      if (typeof index === 'number') context.$index = this.#index as BindingContext['$index'];
    };
    // At the top, an observable stands for its value, as it does in `applyBindings`.
    const isObservableRoot = !this.#parent.context && typeof item === 'function';
    const context = isObservableRoot ? toContext(item, extend) : childContext(this.#parent, item, extend);
    try {
      source.render(this.fragment, this.#end, context);
    } catch (error) {
      this.#fail(error);
    }
  }

  follow(index: number | undefined): boolean {
    const parent = this.#parent;
    const outer = this.#source.outerOf(this.#host);
    if (outer && outer !== parent.context) {
      // Markup that has not asked for its parent keeps its nodes, and with them the focus and what was typed.
      if (parent.context || parent.missed || this.#hasFailed || addsVariables(outer)) return false;
      parent.context = outer;
    }
    this.#index(index);
    return true;
  }

  release(): () => void {
    const nodes: Node[] = [];
    for (let node = this.#start.nextSibling; node && node !== this.#end; node = node.nextSibling) {
      nodes.push(node);
    }
    return () => nodes.forEach(cleanNode);
  }

  #fail(error: unknown): void {
    this.#hasFailed = true;
    const { context, missed } = this.#parent;
    const host = this.#host;
    const isWaiting = host && !context && this.#source.mayWait && (missed || isInUnboundMarkup(host));
    // The rest of the markup is bound, and throwing from here would keep the other rows from rendering.
    if (!isWaiting) throwLater(error);
    else if (DEV_MODE) {
      const tag = host.nodeName.toLowerCase();
      warn(tag, `has a template that is waiting for applyBindings. ${String(error)}`);
    }
  }
}
