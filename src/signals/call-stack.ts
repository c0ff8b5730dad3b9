// How much of the call stack is left. Its size differs between engines, so a guard against endless nesting cannot
// rely on a count alone. No engine tells the size, so it is found by making calls.

/** Nesting of fewer levels than this is everyday work, and is spared the cost of a look at the stack. */
const SAFE_DEPTH = 20;

/** The blocks that have to be free for one more level of ordinary work, and for an error to be made. */
export const RESERVE = 48;

/**
 * The arguments that make one call take a block of about 2 KB. A call without them would be no measure, because its
 * size changes when the engine optimises the function.
 */
const PADDING = /* @__PURE__ */ Array.from({ length: 256 });

let blocks = 0;
let wanted = 0;

function takeBlock(): void {
  blocks++;
  if (blocks < wanted) Reflect.apply(takeBlock, undefined, PADDING);
}

/** How many blocks of the call stack are free. It stops counting at `enough`. */
export function freeStack(enough = Infinity): number {
  blocks = 0;
  wanted = enough;
  try {
    takeBlock();
  } catch {
    // The stack has overflowed, so all the free blocks have been counted.
  }
  return blocks;
}

/** Whether work that is nested `depth` levels deep has come too near the end of the stack to go a level deeper. */
export function isStackShort(depth: number): boolean {
  return depth >= SAFE_DEPTH && freeStack(RESERVE) < RESERVE;
}
