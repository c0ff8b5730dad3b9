// Templates and components that contain themselves: how deep they may go, and what is stopped when one has no end.
import { isStackShort } from '../../signals/call-stack.js';
import { reportFault } from './faults.js';

const MAX_DEPTH = 200;

/** Whether there is no room below `depth` levels. What renders at once may use up the stack before the limit. */
export function isTooDeep(depth: number): boolean {
  return depth >= MAX_DEPTH || isStackShort(depth);
}

/** Where the repetition begins in `names`, outermost first. What is around that is not to blame. */
export function startOfCycle(names: string[]): number {
  // A name that still occurs in the inner half of so deep a nesting is part of the repetition.
  const repeating = new Set(names.slice(Math.floor(names.length / 2)));
  return names.findIndex((name) => repeating.has(name));
}

/** The names of the templates that are rendering now, outermost first. */
const rendering: string[] = [];
let runaway: { level: number; error: Error } | undefined;

/**
 * Calls `render`, unless templates are nested too deep. Then all the rest of the repetition is left out, since one
 * that branches would never get through its branches, and its outermost level throws the one error.
 */
export function nestTemplate(template: unknown, render: () => void): void {
  const level = rendering.length;
  if (!runaway && isTooDeep(level)) {
    const start = startOfCycle(rendering);
    const subject = rendering[start] ? `The template '${rendering[start]}'` : 'A template';
    const error = new Error(
      `${subject} is nested ${level} templates deep; does it contain itself without end?`,
    );
    runaway = { level: start, error };
  }
  if (runaway) return;
  rendering.push(typeof template === 'string' ? template : '');
  try {
    render();
  } finally {
    rendering.pop();
    reportRunaway(level);
  }
}

function reportRunaway(level: number): void {
  if (runaway?.level !== level) return;
  const { error } = runaway;
  runaway = undefined;
  reportFault(error);
}
