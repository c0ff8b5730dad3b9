import type { ReactiveController, ReactiveElement } from 'lit';
import { cellsOf } from '../../../src/element/cell.js';
import { followSplices, type Splice } from '../../../src/signals/array-edits.js';
import { detached } from '../../../src/signals/context.js';
import { isInGraph } from '../../../src/signals/foreign.js';
import { Tracker } from '../../../src/signals/tracker.js';
import { spliced } from './spliced.js';

type Items = readonly unknown[];

interface ItemReaderOptions<Result> {
  /** The name of the host's property that holds the items. */
  property: string;
  /** Makes the function that reads one item. The observables which that function reads are followed. */
  reader(): (item: unknown) => Result;
  /** Takes the results that replace `count` others from `start`. */
  splice(start: number, count: number, results: Result[]): void;
  /** Called when an observable in an item has changed. */
  changed(): void;
}

interface Entry {
  item: unknown;
  /** Where it was last seen among the entries. */
  index: number;
  /** Present if observables were read for the item. */
  tracker?: Tracker;
}

const NO_ITEMS: Items = [];

/** The one splice that turns the items of `entries` into `items`. */
function difference(entries: readonly Entry[], items: Items): Splice {
  const shorter = Math.min(entries.length, items.length);
  let start = 0;
  while (start < shorter && entries[start].item === items[start]) start++;
  let kept = start;
  let end = items.length;
  while (kept < shorter && entries[end - 1 + entries.length - items.length].item === items[end - 1]) {
    kept++;
    end--;
  }
  return { start, deleteCount: entries.length - kept, items: items.slice(start, end) };
}

/**
 * Keeps a result for each item in an array property. When the array is edited, it reads only the items that are
 * new, and when an observable in an item changes, only that item.
 */
export class ItemReader<Result> implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #options: ItemReaderOptions<Result>;
  #entries: Entry[] = [];
  /** The array that the entries are for. Without one, every item has to be read. */
  #items?: Items;
  #source?: object;
  #takeSplices?: () => Splice[] | undefined;
  #assigned = false;
  /** Whether plain fields may have changed along with an edit, so that the next render has to read them all. */
  #inDoubt = false;

  constructor(host: ReactiveElement, options: ItemReaderOptions<Result>) {
    this.#host = host;
    this.#options = options;
    host.addController(this);
  }

  /** The property has been assigned, or the observable that it is linked to has notified. */
  noteAssignment(): void {
    this.#assigned = true;
  }

  /** Has every item read again. */
  forget(): void {
    this.#items = undefined;
  }

  /** Brings the results up to date. */
  refresh(): void {
    const items = (Reflect.get(this.#host, this.#options.property) as Items | null) ?? NO_ITEMS;
    if (!this.#assigned && items === this.#items && items.length === this.#entries.length) return;
    const splices = this.#splicesOf(items) ?? this.#startOver(items);
    this.#assigned = false;
    // If an item throws, the entries are left half edited.
    this.forget();
    const read = detached(() => this.#options.reader());
    for (const splice of splices) this.#apply(splice, read);
    // Nothing is followed for a disconnected host, which the observables would otherwise keep alive.
    if (this.#host.isConnected || !this.#stopFollowing()) this.#items = items;
  }

  hostConnected(): void {
    this.forget();
  }

  hostDisconnected(): void {
    this.#stopFollowing();
    this.forget();
  }

  hostUpdate(): void {
    if (this.#inDoubt) this.forget();
  }

  get #link(): object | undefined {
    return cellsOf(this.#host)?.get(this.#options.property)?.source;
  }

  /** The edits that have been made to the array, if that is all that has happened to it. */
  #splicesOf(items: Items): Splice[] | undefined {
    const source = this.#link;
    if (items !== this.#items || source !== this.#source) return undefined;
    const growth = items.length - this.#entries.length;
    const logged = this.#takeSplices?.();
    const loggedGrowth = logged?.reduce((sum, edit) => sum + edit.items.length - edit.deleteCount, 0);
    if (logged?.length && loggedGrowth === growth) return logged;
    if (!growth) return undefined;
    // Knockout's arrays keep no log, so for them this is the usual way to learn of a push.
    this.#inDoubt ||= !source || isInGraph(source);
    return [difference(this.#entries, items)];
  }

  #startOver(items: Items): Splice[] {
    const source = this.#link;
    this.#source = source;
    this.#takeSplices =
      source && isInGraph(source) && this.#host.isConnected ? followSplices(source) : undefined;
    this.#inDoubt = false;
    return [{ start: 0, deleteCount: this.#entries.length, items: Array.from(items) }];
  }

  #apply({ start, deleteCount, items }: Splice, read: (item: unknown) => Result): void {
    const added: Entry[] = items.map((item, offset) => ({ item, index: start + offset }));
    const results = added.map((entry) => this.#read(entry, read));
    for (const { tracker } of this.#entries.slice(start, start + deleteCount)) tracker?.dispose();
    this.#entries = spliced(this.#entries, start, deleteCount, added);
    this.#options.splice(start, deleteCount, results);
  }

  #read(entry: Entry, read: (item: unknown) => Result): Result {
    const tracker = entry.tracker ?? new Tracker(() => detached(() => this.#readAgain(entry, read)));
    const result = tracker.observe(() => read(entry.item));
    entry.tracker = tracker.deps && tracker;
    return result;
  }

  #readAgain(entry: Entry, read: (item: unknown) => Result): void {
    const entries = this.#entries;
    if (entries[entry.index] !== entry) for (const [index, each] of entries.entries()) each.index = index;
    if (entries[entry.index] !== entry) {
      entry.tracker?.dispose();
      return;
    }
    this.#options.splice(entry.index, 1, [this.#read(entry, read)]);
    this.#options.changed();
  }

  /** Returns whether the items had observables to follow. */
  #stopFollowing(): boolean {
    this.#takeSplices = undefined;
    const following = this.#entries.filter(({ tracker }) => tracker);
    for (const { tracker } of following) tracker?.dispose();
    return following.length > 0;
  }
}
