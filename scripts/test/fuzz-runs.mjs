/** How many cases each fuzz test is to try; 0 leaves that to the test. */
export const fuzzRuns = Number(process.env.FUZZ_RUNS ?? 0);

/** Tells test/support/fuzz.ts that number, since a page has no environment. */
export function fuzzRunsPlugin() {
  return {
    name: 'fuzz-runs',
    // A result must not be falsy, or the command counts as unknown.
    executeCommand: ({ command }) => (command === 'fuzz-runs' ? String(fuzzRuns) : undefined),
  };
}
