import { claimReport } from '../../../src/registry/loading/loading.js';
import { nameError } from '../../../src/signals/error-names.js';
import { reportUnhandled } from '../../../src/signals/errors.js';

/** Thrown for a component that has nothing wrong with it, but needs something that only a browser has. */
export class NeedsBrowser extends Error {}

/** The messages of the faults that the page which is being rendered has reported. */
let reported: Set<string> | undefined;

/** Runs `render`, in which a fault is passed over if its message is among `messages`. */
export function reportingOnce<T>(messages: Set<string>, render: () => T): T {
  const outer = reported;
  reported = messages;
  try {
    return render();
  } finally {
    reported = outer;
  }
}

/** As in a browser, the fault of one component is reported and the rest of the page goes on. */
export function reportFault(name: string, error: unknown): void {
  if (error instanceof NeedsBrowser || !claimReport(error)) return;
  const named = nameError(error, 'component', name);
  if (reported?.has(named.message)) return;
  reported?.add(named.message);
  reportUnhandled(named, console.error);
}
