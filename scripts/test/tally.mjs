/**
 * What a run came to. `oracle` counts the scenarios that passed on Knockout or a plugin: they show that a test
 * expects the right thing, and say nothing of Knockon.
 *
 * @typedef {{ passed?: number, failed?: number, skipped?: number, oracle?: number }} Tally
 */

/** Counts a step that is not a test, such as the build, so that the last line never hides its failure. */
export const FAILURE = { failed: 1 };

/** Whether a suite with this title runs its tests on the oracle. */
export const isOracleSuite = (title) => title.endsWith(', in Knockout');

/** @param {Tally[]} tallies */
export function sum(tallies) {
  const total = (key) => tallies.reduce((count, tally) => count + (tally[key] ?? 0), 0);
  return {
    passed: total('passed'),
    failed: total('failed'),
    skipped: total('skipped'),
    oracle: total('oracle'),
  };
}

/** Prints the sum of the tallies and ends the process, which Web Test Runner's handles would keep alive. */
export function exitWithTotals(tallies) {
  const { passed, failed, skipped, oracle } = sum(tallies);
  if (oracle > 0) console.log(`Not counted: ${oracle} passes of the same scenarios on Knockout itself.`);
  const totals = `${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`;
  process.stdout.write(`\n${totals}\n`, () => process.exit(failed > 0 ? 1 : 0));
}
