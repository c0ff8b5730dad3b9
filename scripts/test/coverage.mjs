// Runs the unit and Knockout tests on the source, and lists the lines of src/ and elements/ that none reached.
// The robustness sweeps are left out, as counting every call makes those that fill the stack far too slow.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, sep } from 'node:path';
import { Report } from 'c8';
import { root } from '../project.mjs';
import { runTests } from './run-tests.mjs';
import { exitWithTotals } from './tally.mjs';
import { testsUnder } from './test-files.mjs';

const MEASURED = /^(src|elements)\/.+(?<!\.test)\.ts$/;

const readReport = (folder) =>
  Object.values(JSON.parse(readFileSync(join(folder, 'coverage-final.json'), 'utf8')));

/** By file, whether each line ran in any of the reports. V8's reports have one "statement" for each line. */
function mergeLines(reports) {
  const files = new Map();
  for (const { path, statementMap, s: counts } of reports) {
    const file = relative(root, path).replaceAll(sep, '/');
    if (!MEASURED.test(file)) continue;
    if (!files.has(file)) files.set(file, new Map());
    const lines = files.get(file);
    for (const [id, { start }] of Object.entries(statementMap))
      lines.set(start.line, lines.get(start.line) || counts[id] > 0);
  }
  return files;
}

/** Writes 3, 4, 5 and 9 as "3-5, 9". */
function asRanges(numbers) {
  const starts = numbers.filter((number) => !numbers.includes(number - 1));
  const ends = numbers.filter((number) => !numbers.includes(number + 1));
  return starts.map((start, index) => (start === ends[index] ? start : `${start}-${ends[index]}`)).join(', ');
}

function print(files) {
  let total = 0;
  let missed = 0;
  for (const file of [...files.keys()].sort()) {
    const lines = files.get(file);
    const unreached = [...lines.keys()].filter((line) => !lines.get(line));
    total += lines.size;
    missed += unreached.length;
    if (unreached.length > 0) console.log(`${file}: ${asRanges(unreached)}`);
  }
  console.log(`\n${total - missed} of ${total} lines ran: ${(100 - (100 * missed) / total).toFixed(1)}%`);
}

process.chdir(root);
const folder = mkdtempSync(join(tmpdir(), 'knockon-coverage-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

const tallies = await runTests(testsUnder(['src', 'elements', 'test/compat']), {
  build: 'source',
  coverage: folder,
});
await Report({
  tempDirectory: join(folder, 'node'),
  reportsDirectory: join(folder, 'node-report'),
  reporter: ['json'],
  include: ['src/**', 'elements/**'],
  exclude: [],
  omitRelative: true,
}).run();
print(
  mergeLines([...readReport(join(folder, 'node-report')), ...readReport(join(folder, 'browser-report'))]),
);
exitWithTotals(tallies);
