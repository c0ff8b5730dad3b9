/**
 * For each item of `after`, its index in `before`, or -1 if it is new. Items match by identity, and equal
 * ones in their order.
 */
export function matchItems(before: readonly unknown[], after: readonly unknown[]): number[] {
  const origins = new Array<number>(after.length);
  let start = 0;
  let beforeEnd = before.length;
  let afterEnd = after.length;
  // Most edits leave both ends alone, and those need no map.
  while (start < beforeEnd && start < afterEnd && before[start] === after[start]) {
    origins[start] = start;
    start++;
  }
  while (start < beforeEnd && start < afterEnd && before[beforeEnd - 1] === after[afterEnd - 1]) {
    beforeEnd--;
    afterEnd--;
    origins[afterEnd] = beforeEnd;
  }

  // For each item, the first of its places in `before` that is not taken. `nextEqual` leads on to the others.
  const first = new Map<unknown, number>();
  const nextEqual = new Array<number>(beforeEnd);
  for (let i = beforeEnd - 1; i >= start; i--) {
    nextEqual[i] = first.get(before[i]) ?? -1;
    first.set(before[i], i);
  }
  for (let i = start; i < afterEnd; i++) {
    const origin = first.get(after[i]) ?? -1;
    origins[i] = origin;
    if (origin >= 0) first.set(after[i], nextEqual[origin]);
  }
  return origins;
}

/** The positions in `origins` of the most items that can stay put: a longest increasing subsequence. */
export function findStationary(origins: readonly number[]): number[] {
  // `ends[n]` is the position that ends the best increasing run of n + 1 items found so far.
  const ends: number[] = [];
  const predecessors = new Array<number>(origins.length);
  origins.forEach((origin, position) => {
    if (origin < 0) return;
    let high = ends.length;
    let low = origins[ends[high - 1]] < origin ? high : 0;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (origins[ends[middle]] < origin) low = middle + 1;
      else high = middle;
    }
    predecessors[position] = ends[low - 1];
    ends[low] = position;
  });
  for (let i = ends.length - 1; i > 0; i--) ends[i - 1] = predecessors[ends[i]];
  return ends;
}
