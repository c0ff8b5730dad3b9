/**
 * A node is not run again for the writes that it makes or sets off while it runs. But it may read a computed that an
 * earlier write has left pending, and so make that one run inside it. What that computed writes is not the reader's
 * doing: if the reader has already read the old value, it has to run again.
 */
import type { Link } from 'alien-signals/system';
import { OUTDATED, RUNNING } from './flags.js';

/** What is needed here of an observer. */
interface Runner {
  flags: number;
  turn: number;
}

/** The running nodes that have read something which was written afterwards, with the turn of the latest such write. */
const overtaken = /* @__PURE__ */ new Map<Runner, number>();

/** Notes that the write of turn `now` has reached a running node by `edge`. */
export function noteOvertaken(edge: Link, now: number): void {
  const reader = edge.sub as Link['sub'] & Runner;
  // An older link is left from the run before, and this run has yet to read it.
  if (edge.version >= reader.turn) overtaken.set(reader, now);
}

/** Ends a run during which something was written. `dueSince` is the turn in which the run became due. */
export function outdateReaders(writer: Runner, dueSince: number): void {
  overtaken.delete(writer);
  for (const [reader, writtenIn] of overtaken) {
    if (!(reader.flags & RUNNING)) overtaken.delete(reader);
    else if (writtenIn > writer.turn && dueSince < reader.turn) reader.flags |= OUTDATED;
  }
}
