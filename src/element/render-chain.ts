// Ends a cycle of renders. Each render runs in a microtask of its own, so a cycle never overflows the stack: it
// would keep the page busy for ever. A chain is a render, a render that it asked for, one that this asked for, and so on.
import { reportUnhandled } from '../signals/errors.js';

/** A chain of more renders than this is taken for a cycle. */
const MAX_CHAIN_LENGTH = 500;
/**
 * How many renders may be asked for by a render of the same tag. An element that contains itself twice would fill
 * the memory long before any one chain got too long.
 */
const MAX_SAME_TAG_RENDERS = 25_000;

/** A render that is running. */
interface Render {
  tag: string;
  /** Its place in its chain, from 1. */
  place: number;
  /** Whether it has been refused a render, because it is the last that its chain may have. */
  wasRefused: boolean;
}

let running: Render | undefined;
/** The renders asked for by a render of the same tag, since the last one that began a chain. */
let sameTagRenders = 0;

function reportCycle(tag: string): void {
  reportUnhandled(new Error(`<${tag}> is in a cycle of renders.`));
}

/** The place in its chain of a render that is asked for now. In a cycle there is none, and it must be left out. */
export function nextInChain(tag: string): number | undefined {
  if (!running) {
    sameTagRenders = 0;
    return 1;
  }
  if (running.place >= MAX_CHAIN_LENGTH) {
    if (!running.wasRefused) reportCycle(tag);
    running.wasRefused = true;
    return undefined;
  }
  if (tag === running.tag) {
    sameTagRenders++;
    if (sameTagRenders === MAX_SAME_TAG_RENDERS + 1) reportCycle(tag);
    if (sameTagRenders > MAX_SAME_TAG_RENDERS) return undefined;
  }
  return running.place + 1;
}

/** Runs `render` at the place that `nextInChain` gave it. */
export function inChain(tag: string, place: number, render: () => void): void {
  const outer = running;
  running = { tag, place, wasRefused: false };
  try {
    render();
  } finally {
    running = outer;
  }
}
