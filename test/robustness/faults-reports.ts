import { whenReady } from '../../src/entries/index.js';
import { nextTask, uncaught } from '../support/page.js';

/** The message of every fault that `action` brings about, however it is reported: thrown, uncaught or logged. */
export async function reportsOf(action) {
  const reports = [];
  const onRejection = (event) => {
    event.preventDefault();
    event.stopImmediatePropagation();
    reports.push(event.reason);
  };
  addEventListener('unhandledrejection', onRejection, true);
  try {
    const errors = await uncaught(async () => {
      console.error = (logged) => {
        // The test runner logs what is uncaught, which is counted already.
        const isEcho = ['error', 'unhandledrejection'].includes(window.event?.type);
        if (!isEcho) reports.push(logged);
      };
      try {
        await action();
      } catch (error) {
        reports.push(error);
      }
      await nextTask();
      await nextTask();
    });
    // An outlet's `error` event is no uncaught error, and has none.
    return [...reports, ...errors.filter(Boolean)].map((error) => error.message);
  } finally {
    removeEventListener('unhandledrejection', onRejection, true);
  }
}

/** Waits for what is rendering, whether or not it fails. */
export const settled = (root) => Promise.allSettled([whenReady(root)]);
