/**
 * Ends a cycle of writes with one error, before the call stack overflows. A write is nested when it is made by
 * code that another write called: a subscriber, a listener, an effect or the `write` function of a computed.
 *
 * Whoever calls such code does so between `enterWrite` and `leaveWrite`, and only while `mayNotify()` is true.
 */
import { freeStack, isStackShort, RESERVE } from './call-stack.js';

/** The depth allowed for the rest of a write that has met a cycle. Each further subscriber multiplies the work. */
const DEPTH_AFTER_CYCLE = 8;

/** What identifies each write that is under way, outermost first. In a cycle, the same ones come up again. */
const subjects: (object | undefined)[] = [];
/** The free stack at the levels where it has been measured during the outermost write. */
const freeAtLevel: number[] = [];
let depth = 0;
let allowedDepth = Infinity;
/** The error for the cycle, from when it is found until it is thrown. */
let cycleError: Error | undefined;

/** The nearest level outside `level` that has the same subject, or -1. */
function previousTurn(level: number): number {
  // Every nested write comes here, and a loop is quicker than `lastIndexOf`.
  for (let outer = level - 1; outer >= 0; outer--) if (subjects[outer] === subjects[level]) return outer;
  return -1;
}

/**
 * Whether the write at `level` repeats an earlier one, and one more turn as large as the last would hardly fit on
 * the stack. This catches the cycles whose turns are larger than the fixed reserve.
 */
function isNextTurnTooLarge(level: number): boolean {
  // Measuring is slow, so it is done once for each level, and not for a subscriber that merely corrects a value.
  if (level < freeAtLevel.length) return false;
  const previous = previousTurn(level);
  if (previousTurn(previous) < 0) return false;
  const free = freeStack();
  freeAtLevel[level] = free;
  const turn = (freeAtLevel[previous] ?? free) - free;
  return free < 2 * turn + RESERVE;
}

/** Notes the start of a write, and returns its level, for `leaveWrite`. `isOverLimit` declares it a cycle. */
export function enterWrite(subject: object, isOverLimit = false): number {
  const level = depth;
  subjects[level] = subject;
  if (level > 0 && allowedDepth === Infinity) {
    if (isOverLimit || isStackShort(level) || isNextTurnTooLarge(level)) {
      cycleError = new Error(`Subscribers keep writing to each other: a cycle of ${level} nested writes.`);
      allowedDepth = Math.min(level, DEPTH_AFTER_CYCLE);
    }
  }
  depth++;
  return level;
}

export function leaveWrite(level: number): void {
  subjects[level] = undefined;
  depth = level;
  if (level > 0) return;
  allowedDepth = Infinity;
  cycleError = undefined;
  if (freeAtLevel.length > 0) freeAtLevel.length = 0;
}

/** Whether the innermost write may call the next of its subscribers. If not, call `throwCycleOnce` instead. */
export function mayNotify(): boolean {
  return depth <= allowedDepth;
}

/** Throws for the first subscriber that a cycle leaves out. The others are left out silently. */
export function throwCycleOnce(): void {
  const error = cycleError;
  cycleError = undefined;
  if (error) throw error;
}
