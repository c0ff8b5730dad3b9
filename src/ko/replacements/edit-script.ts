import type { ArrayEdit } from '../utils/compare-arrays.js';

/** For each position of the new array, the position in the old one that `script` fills it from, or -1. */
export function originsIn(script: readonly ArrayEdit[], oldLength: number, newLength: number): number[] {
  const deleted = new Set<number | undefined>();
  const added = new Map<number | undefined, number | undefined>();
  for (const { status, index, moved } of script) {
    if (status === 'deleted') deleted.add(index);
    else if (status === 'added') added.set(index, moved);
  }
  const retained = Array.from({ length: oldLength }, (_, index) => index).filter(
    (index) => !deleted.has(index),
  );
  retained.reverse();
  return Array.from({ length: newLength }, (_, index) => {
    if (!added.has(index)) return retained.pop() ?? -1;
    const origin = added.get(index);
    // Each deleted row can move to one place only.
    return origin !== undefined && deleted.delete(origin) ? origin : -1;
  });
}
