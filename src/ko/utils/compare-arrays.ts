/** One step of turning an array into another. */
export interface ArrayEdit<T = unknown> {
  status: 'added' | 'deleted' | 'retained';
  value: T;
  /** The position in the new array for an addition, and in the old one for a deletion. */
  index?: number;
  /** When the item only moved, the `index` of the other half of the move. */
  moved?: number;
}

export interface CompareArraysOptions {
  /** Finds every move, however long that takes. */
  dontLimitMoves?: boolean;
  /** Leaves out the retained items. */
  sparse?: boolean;
}

/** The search for moves gives up after this many misses in a row for each item of the shorter array. */
const MISSES_PER_ITEM = 10;

/**
 * The number of edits between the first `i` items of `short` and the first `j` of `long`. Only alignments near
 * the diagonal count: Knockout's scripts are the shortest among those, and callers see the difference.
 */
function measure(short: ArrayLike<unknown>, long: ArrayLike<unknown>): (i: number, j: number) => number {
  const lead = long.length - short.length || 1;
  const rows: number[][] = [];
  const cost = (i: number, j: number): number => rows[i]?.[j - i + 1] ?? Infinity;
  for (let i = 0; i <= short.length; i++) {
    const row: number[] = [];
    rows.push(row);
    for (let j = Math.max(i - 1, 0); j <= Math.min(i + lead, long.length); j++) {
      if (!i || !j) row[j - i + 1] = i + j;
      else if (short[i - 1] === long[j - 1]) row[j - i + 1] = cost(i - 1, j - 1);
      else row[j - i + 1] = Math.min(cost(i - 1, j), cost(i, j - 1)) + 1;
    }
  }
  return cost;
}

/** Marks the edits on either side that have the same value as two halves of a move. */
export function pairMoves(edits: ArrayEdit[], candidates: ArrayEdit[], maxMisses: number): void {
  let misses = 0;
  for (const edit of edits) {
    if (misses >= maxMisses) return;
    const position = candidates.findIndex(({ value }) => value === edit.value);
    if (position < 0) misses += candidates.length;
    else {
      const [match] = candidates.splice(position, 1);
      edit.moved = match.index;
      match.moved = edit.index;
      misses = 0;
    }
  }
}

/** The edits that turn `before` into `after`. A boolean in place of the options is `dontLimitMoves`. */
export function compareArrays<T>(
  before: ArrayLike<T> | null | undefined,
  after: ArrayLike<T> | null | undefined,
  options?: CompareArraysOptions | boolean,
): ArrayEdit<T>[] {
  const { dontLimitMoves, sparse } =
    typeof options === 'boolean' ? { dontLimitMoves: options } : { ...options };
  // What has no length is no list, and counts as empty.
  if (!before?.length) before = [];
  if (!after?.length) after = [];
  const grew = before.length < after.length;
  const [short, long] = grew ? [before, after] : [after, before];
  const [onlyInShort, onlyInLong] = grew ? (['deleted', 'added'] as const) : (['added', 'deleted'] as const);
  const cost = measure(short, long);

  const script: ArrayEdit<T>[] = [];
  for (let i = short.length, j = long.length; i || j;) {
    const rest = cost(i, j) - 1;
    if (cost(i, j - 1) === rest) {
      j--;
      script.push({ status: onlyInLong, value: long[j], index: j });
    } else if (cost(i - 1, j) === rest) {
      i--;
      script.push({ status: onlyInShort, value: short[i], index: i });
    } else {
      i--;
      j--;
      script.push({ status: 'retained', value: long[j] });
    }
  }
  const only = (wanted: string): ArrayEdit<T>[] => script.filter(({ status }) => status === wanted);
  pairMoves(only(onlyInShort), only(onlyInLong), dontLimitMoves ? Infinity : short.length * MISSES_PER_ITEM);
  return script.filter(({ status }) => !sparse || status !== 'retained').reverse();
}
