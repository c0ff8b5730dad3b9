import { describe } from '../../src/signals/describe.js';

/** What `load` is told. */
export interface BlockRequest<Item = unknown> {
  /** How many items there are so far. */
  offset: number;
  /** How many blocks have been loaded so far. */
  page: number;
  /** The last item so far, for a service that pages by key. */
  last: Item | undefined;
  /** Aborted when the answer is no longer wanted. */
  signal: AbortSignal;
}

/** What `load` answers. A function that adds the content itself says only whether there is more. */
export type Block<Item = unknown> =
  readonly Item[] | { items?: readonly Item[]; done?: boolean } | boolean | null | undefined;

/**
 * Normalizes what `load` answered. `false` and `null` mean the end, and `true` and `undefined` that there is more.
 */
export function readBlock<Item>(tag: string, block: Block<Item>): { items: readonly Item[]; done: boolean } {
  if (block == null || typeof block === 'boolean') {
    return { items: [], done: block === false || block === null };
  }
  if (Array.isArray(block)) return { items: block, done: !block.length };
  const { items, done } = block as Record<string, unknown>;
  if (Array.isArray(items)) return { items, done: !!(done ?? !items.length) };
  if (items === undefined && typeof done === 'boolean') return { items: [], done };
  throw new TypeError(
    `<${tag}> load answered ${describe(block)}: expected an array, { items, done } or a boolean.`,
  );
}
