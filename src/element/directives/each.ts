import { noChange, nothing, type ChildPart } from 'lit';
import {
  getCommittedValue,
  insertPart,
  removePart,
  setChildPartValue,
  setCommittedValue,
} from 'lit/directive-helpers.js';
import { directive, PartType, type DirectiveResult, type PartInfo } from 'lit/directive.js';
import { followSplices, type Splice } from '../../signals/array-edits.js';
import { describe } from '../../signals/describe.js';
import { rethrow } from '../../signals/errors.js';
import { isInGraph } from '../../signals/foreign.js';
import { RowList } from '../../signals/row-list.js';
import { FollowingDirective, readOnce } from './following.js';
import { watch } from './watch.js';

type Items<T> = readonly T[] | null | undefined;
type RowTemplate<T = unknown> = (item: T, index: number) => unknown;

function toArray(value: unknown): readonly unknown[] {
  if (value == null || Array.isArray(value)) return value ?? [];
  throw new TypeError(`each(): expected an array or an observable of one, got ${describe(value)}.`);
}

function removeRow(row: ChildPart): void {
  // Removing a part disconnects what it holds, but not its own directive.
  removePart(setChildPartValue(row, nothing));
  // Lit leaves this marker behind.
  (row.endNode as ChildNode).remove();
}

class EachDirective extends FollowingDirective {
  #part!: ChildPart;
  #source: unknown;
  #template!: RowTemplate;
  #takeSplices?: () => Splice[] | undefined;
  /** The items of the first render, whose parts Lit makes. */
  #firstItems?: unknown[];
  #list?: RowList<ChildPart>;
  /** What rows have thrown during this update, which has to finish or the list would lose track of them. */
  #errors?: unknown[];

  constructor(part: PartInfo) {
    super(part);
    if (part.type !== PartType.CHILD) throw new Error('each() belongs between tags, not in an attribute.');
  }

  /** A server calls only this, and follows nothing. */
  render(source: unknown, template: RowTemplate): unknown {
    return toArray(readOnce(source)).map((item, index) => watch(() => template(item, index)));
  }

  override update(part: ChildPart, [source, template]: [unknown, RowTemplate]): unknown {
    this.#part = part;
    const replaced = template !== this.#template;
    this.#template = template;
    if (source !== this.#source) {
      this.#source = source;
      this.#takeSplices = undefined;
    }
    const items = toArray(this.follow(source));
    if (this.#firstItems) {
      this.changed(items, replaced);
      return noChange;
    }
    this.#splices();
    this.#firstItems = Array.from(items);
    return this.#firstItems.map((item, index) => this.#row(item, index));
  }

  protected changed(value: unknown, everyRow = false): void {
    const part = this.#part;
    this.#list ??= new RowList<ChildPart>(
      {
        create: (item, index, before): ChildPart => this.#fill(insertPart(part, before), item, index),
        move: (row, before): void => {
          insertPart(part, before, row);
        },
        remove: (rows): void => rows.forEach(removeRow),
      },
      this.#firstItems,
      getCommittedValue(part) as ChildPart[],
    );
    const list = this.#list;
    this.#firstItems = [];

    // A template that takes the index is rendered again where that has changed.
    const indexes =
      everyRow || this.#template.length > 1
        ? new Map(list.rows.map((row, index) => [row, index]))
        : undefined;
    list.update(toArray(value), this.#splices());
    setCommittedValue(part, list.rows);
    if (indexes) {
      list.rows.forEach((row, index) => {
        const old = indexes.get(row);
        if (old !== undefined && (everyRow || old !== index)) this.#fill(row, list.items[index], index);
      });
    }
    const errors = this.#errors;
    this.#errors = undefined;
    rethrow(errors);
  }

  #fill(row: ChildPart, item: unknown, index: number): ChildPart {
    try {
      setChildPartValue(row, this.#row(item, index));
    } catch (error) {
      this.#errors ??= [];
      this.#errors.push(error);
    }
    return row;
  }

  /** The splices since the last call, if the source can tell. */
  #splices(): Splice[] | undefined {
    if (this.#takeSplices) return this.#takeSplices();
    const source = this.#source;
    if (this.isConnected && typeof source === 'function' && isInGraph(source))
      this.#takeSplices = followSplices(source);
    return undefined;
  }

  #row(item: unknown, index: number): unknown {
    return watch(() => this.#template(item, index));
  }

  protected override disconnected(): void {
    super.disconnected();
    // Unread splices would pile up.
    this.#takeSplices = undefined;
  }
}

/**
 * Renders a row for each item. A change to the array adds, moves or removes only the rows concerned, and a change
 * to an observable that a row read renders only that row. Rows also render again when `template` is a new function.
 */
export const each = /* @__PURE__ */ directive(EachDirective) as <T>(
  source: Items<T> | (() => Items<T>),
  template: RowTemplate<T>,
) => DirectiveResult;
