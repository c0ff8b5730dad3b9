import { pureComputed } from '../../src/signals/computed.js';
import { detached } from '../../src/signals/context.js';

/** The rows of a table. Reading them is tracked. */
export interface RowSource<Row> {
  rows(): readonly Row[];
  /** Whether they come from an observable. A plain array is assigned again to say that its fields have changed. */
  isLinked(): boolean;
}

/**
 * Makes the function that gives a result for each row, and follows what `read` reads. Rows that are appended to a
 * linked array get a computed of their own, so the earlier ones are not read again.
 */
export function mapRows<Row, Result>(
  source: RowSource<Row>,
  read: (rows: Row[]) => Result[],
): () => Result[] {
  let array: readonly Row[] | undefined;
  let seen: Row[] = [];
  let batches: (() => Result[])[] = [];

  const currentBatches = pureComputed(() => {
    const rows = source.rows();
    const hasGrown = rows === array && source.isLinked() && rows.length > seen.length;
    const isAppend = hasGrown && seen.every((row, index) => row === rows[index]);
    const added = Array.from(isAppend ? rows.slice(seen.length) : rows);
    const batch = detached(() => pureComputed(() => read(added)));
    batches = isAppend ? [...batches, batch] : [batch];
    array = rows;
    seen = Array.from(rows);
    return batches;
  });

  return pureComputed(() => {
    const results: Result[] = [];
    for (const batch of currentBatches()) for (const result of batch()) results.push(result);
    return results;
  });
}
