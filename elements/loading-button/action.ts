/** The work of a button. It returns a promise or a plain value, or declares `done` and calls it. */
export type Action = (done: (result?: unknown) => void, signal: AbortSignal) => unknown;

/** Starts an action, and gives its outcome as a promise whichever way the action reports it. */
export function runAction(action: Action, signal: AbortSignal): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const done = (result?: unknown): void => {
      if (result instanceof Error) reject(result);
      else resolve(result);
    };
    const returned = action(done, signal);
    const promise = returned as Partial<PromiseLike<unknown>> | undefined;
    // An action that declares `done` reports through it: what `(done) => setTimeout(done)` returns is not a result.
    const declaresDone = action.length > 0;
    if (typeof promise?.then === 'function') promise.then(resolve, reject);
    else if (!declaresDone) resolve(returned);
  });
}
