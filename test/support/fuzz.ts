import { executeServerCommand } from '@web/test-runner-commands';

const asked = Number(await executeServerCommand('fuzz-runs'));

/** The options of a seeded fast-check run in the browser. `FUZZ_RUNS` replaces `numRuns`. */
export const fuzz = (seed, numRuns) => ({ seed, numRuns: asked || numRuns });
