import { throwLater } from './errors.js';

/** Tasks that keep scheduling tasks for this many generations are taken for a cycle. */
const MAX_GENERATIONS = 5000;

const queue = new Map<number, () => void>();
let lastHandle = 0;
let scheduled = false;

function runTasks(): void {
  let generations = 0;
  let generationEnd = lastHandle;
  // Iterating a map also visits what is added meanwhile.
  for (const [handle, task] of queue) {
    if (handle > generationEnd) {
      generationEnd = lastHandle;
      generations++;
      if (generations >= MAX_GENERATIONS) {
        queue.clear();
        throwLater(new Error(`'Too much recursion' after processing ${generations} task groups.`));
        return;
      }
    }
    queue.delete(handle);
    try {
      task();
    } catch (error) {
      throwLater(error);
    }
  }
}

/** The microtask queue that deferred updates run in. */
export const tasks = {
  /** Arranges for the queue to be run. Replace it to run tasks at another time. */
  scheduler(run: () => void): void {
    // A test's fake clock takes over `queueMicrotask`, and if it dropped this call no task would ever run again.
    void Promise.resolve().then(run);
  },

  /** Queues `task`, and returns a handle for `cancel`. */
  schedule(task: () => void): number {
    lastHandle++;
    const handle = lastHandle;
    queue.set(handle, task);
    if (!scheduled) {
      scheduled = true;
      tasks.scheduler(() => {
        runTasks();
        scheduled = false;
      });
    }
    return handle;
  },

  cancel(handle: number): void {
    queue.delete(handle);
  },

  /** Runs all queued tasks now. */
  runEarly: runTasks,
};

/** Drops the queued tasks and returns how many there were. */
export function resetTasks(): number {
  const { size } = queue;
  queue.clear();
  scheduled = false;
  return size;
}
