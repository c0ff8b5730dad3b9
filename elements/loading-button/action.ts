/** The work of a button. It returns a promise or a plain value, or declares `done` and calls it. */
export type Action = (done: (result?: unknown) => void, signal: AbortSignal) => unknown;

/** Starts an action, and gives its outcome as a promise whichever way the action reports it. */
export function runAction(action: Action, signal: AbortSignal): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const returned = action((result) => (result instanceof Error ? reject : resolve)(result), signal);
    const promise = returned as Partial<PromiseLike<unknown>> | undefined;
    if (typeof promise?.then === 'function') promise.then(resolve, reject);
    // What `(done) => setTimeout(done)` returns is not its result.
    else if (!action.length) resolve(returned);
  });
}
