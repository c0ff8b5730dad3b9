// Waiting in a way that a fake clock neither holds up nor notices.

/** What Jest and Vitest put on the functions that they fake. */
interface Faked {
  clock?: { runMicrotasks(): void };
  _isMockFunction?: boolean;
}

export function isFaked(timer: unknown): boolean {
  return !!((timer as Faked).clock ?? (timer as Faked)._isMockFunction);
}

const realTimeout = isFaked(setTimeout) ? undefined : setTimeout.bind(globalThis);

/** Enough turns for any chain of promises in a render to end, where no task can be waited for. */
const MICROTASK_TURNS = 100;

const MOST_SLICES = 200;

/** In Node, React renders a transition in slices, each from a `setImmediate`. */
function hasImmediateWork(): boolean {
  const { process } = globalThis as { process?: { getActiveResourcesInfo?(): string[] } };
  return !!process?.getActiveResourcesInfo?.().includes('Immediate');
}

/** Lets every microtask run, and the timers that are already due unless those are fake. */
export async function nextTask(): Promise<void> {
  // Jest fakes this too, though it has nothing to do with time.
  (queueMicrotask as Faked).clock?.runMicrotasks();
  const timeout = isFaked(setTimeout) ? realTimeout : setTimeout;
  if (!timeout) {
    for (let turn = 0; turn < MICROTASK_TURNS; turn++) await Promise.resolve();
    return;
  }
  for (let slice = 0; slice < MOST_SLICES; slice++) {
    await new Promise((resolve) => timeout(resolve, 0));
    if (!hasImmediateWork()) return;
  }
}

export async function nextFrame(): Promise<void> {
  if (typeof requestAnimationFrame === 'function' && !isFaked(requestAnimationFrame) && !document.hidden)
    await new Promise(requestAnimationFrame);
}
