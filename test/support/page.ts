import { removeNode } from '../../src/bindings/dom/disposal.js';

const placed = [];

afterEach(() => placed.splice(0).forEach(removeNode));

/** A `<div>` in the document that holds `markup`, until the end of the test. */
export function place(markup = '') {
  const root = document.createElement('div');
  root.innerHTML = markup;
  placed.push(document.body.appendChild(root));
  return root;
}

/** Resolves when the current task, and the timers that it set with no delay, are over. */
export const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** The uncaught errors of `action` and of the tasks that follow it. They do not fail the test. */
export async function uncaught(action) {
  const errors = [];
  const { onerror } = window;
  const { error } = console;
  const listener = (event) => {
    event.preventDefault();
    event.stopImmediatePropagation();
    errors.push(event.error);
  };
  window.onerror = null;
  // The test runner prints every uncaught error.
  console.error = () => undefined;
  window.addEventListener('error', listener, true);
  try {
    await action();
    await nextTask();
    await nextTask();
  } finally {
    window.removeEventListener('error', listener, true);
    window.onerror = onerror;
    console.error = error;
  }
  return errors;
}

/** The console warnings that `action` causes. */
export async function warningsOf(action) {
  const warnings = [];
  const { warn } = console;
  console.warn = (message) => warnings.push(String(message));
  try {
    await action();
  } finally {
    console.warn = warn;
  }
  return warnings;
}
