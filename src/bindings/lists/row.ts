import { createObservable, deferIfAsked } from '../../signals/observable.js';
import type { Observable } from '../../signals/types.js';
import { holdFault } from '../core/faults.js';

/** The nodes that one item of a list has become. */
export class Row {
  declare readonly item: unknown;
  declare index: number;
  /** The top-level nodes as last seen. Bindings add nodes between them, and other code may take some away. */
  declare nodes: ChildNode[];
  /** The observable behind `$index`. It is created on first use, since most rows never need it. */
  declare private signal: Observable<number> | undefined;

  constructor(item: unknown, index: number) {
    this.item = item;
    this.index = index;
    this.nodes = [];
    this.signal = undefined;
  }

  get $index(): Observable<number> {
    this.signal ??= deferIfAsked(createObservable(this.index));
    return this.signal;
  }

  /** Whether anything has asked for its `$index`. */
  get isCounted(): boolean {
    return !!this.signal;
  }

  renumber(index: number): void {
    if (index === this.index) return;
    const { signal } = this;
    this.index = index;
    if (signal) holdFault(() => signal(index));
  }

  /** Its nodes as they are now: all from the first to the last that are still in `parent`. */
  nodesIn(parent: Node): ChildNode[] {
    if (this.nodes.length === 1 && this.nodes[0].parentNode === parent) return this.nodes;
    const known = this.nodes.filter((node) => node.parentNode === parent);
    if (known.length < 2) return known;
    const last = known[known.length - 1];
    const nodes = [known[0]];
    for (let node = known[0].nextSibling; node; node = node.nextSibling) {
      nodes.push(node);
      if (node === last) return nodes;
    }
    // Other code has put them in another order.
    return known;
  }
}
