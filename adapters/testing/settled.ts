import type { ReactiveElement } from 'lit';
import { settle } from '../../src/registry/lifecycle/when-ready.js';
import { nextFrame, nextTask } from './clock.js';
import { isSimulated } from './environment/simulated.js';
import { elementsUnder, requireDom } from './tree.js';

/** A page that is still changing after this many rounds is driven by something that does not end, such as a timer. */
const MOST_ROUNDS = 20;

/** A browser tells a virtual list its size in one frame. The list draws rows in the next, and then measures them. */
const VIRTUAL_LIST_FRAMES = 3;

/** How many calls of `outsideAct` are under way, and what React's flag was before the first. */
let acting = 0;
let reactFlag: unknown;

/**
 * Runs `work` with React's checks for `act()` off, as Testing Library's own asynchronous helpers do. React then renders
 * by itself, as it does in a browser.
 */
export async function outsideAct(work: () => Promise<void>): Promise<void> {
  const react = globalThis as { IS_REACT_ACT_ENVIRONMENT?: unknown };
  if (!acting) reactFlag = react.IS_REACT_ACT_ENVIRONMENT;
  acting++;
  if (reactFlag) react.IS_REACT_ACT_ENVIRONMENT = false;
  try {
    await work();
  } finally {
    acting--;
    if (!acting && reactFlag) react.IS_REACT_ACT_ENVIRONMENT = reactFlag;
  }
}

/** Waits for one round of rendering, and returns the elements that took part in it. */
async function renderRound(): Promise<unknown[]> {
  await settle(document, false);
  const elements = elementsUnder(document) as Partial<ReactiveElement>[];
  // A list's promise also covers the code that it fetches.
  await Promise.allSettled(elements.map((each) => each.updateComplete));
  if (!isSimulated() && elements.some((each) => each.classList?.contains('virtual')))
    for (let frame = 0; frame < VIRTUAL_LIST_FRAMES; frame++) await nextFrame();
  await nextTask();
  return elements;
}

/** Resolves when every element and component in the document has rendered. It does not move a fake clock. */
export async function settled(): Promise<void> {
  requireDom('settled');
  await outsideAct(async () => {
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const before = await renderRound();
      const now = elementsUnder(document) as Partial<ReactiveElement>[];
      const isQuiet = now.every((each, index) => each === before[index] && !each.isUpdatePending);
      if (isQuiet && now.length === before.length) return;
    }
  });
}
