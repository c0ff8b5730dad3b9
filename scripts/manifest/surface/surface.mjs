// Writes public-surface.txt, the record of all that users can depend on. With --check, fails if the code no longer
// matches it, says how, and leaves it alone.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { sourceEntryPoints } from '../../build/entry-points.mjs';
import { packageJson, root } from '../../project.mjs';
import { difference } from './difference.mjs';
import { describeElements, describeTokens } from './elements.mjs';
import { describeModules } from './modules.mjs';

const SNAPSHOT = 'public-surface.txt';

const read = (file) => readFileSync(join(root, file), 'utf8');

const { check } = parseArgs({ options: { check: { type: 'boolean' } } }).values;

const sections = [
  ['package.json exports', ...Object.keys(packageJson.exports).map((subpath) => `  ${subpath}`)].join('\n'),
  ...describeModules(root, sourceEntryPoints()),
  ...describeElements(JSON.parse(read(packageJson.customElements))),
  describeTokens('theme.css', read('theme.css')),
];
const surface = `${sections.join('\n\n')}\n`;

if (check) {
  const changes = difference(existsSync(join(root, SNAPSHOT)) ? read(SNAPSHOT) : '', surface);
  if (changes) {
    console.error(`The public surface differs from ${SNAPSHOT}:\n\n${changes}\n`);
    console.error(
      'A line with "-" may break users. If all of this is meant, run `npm run surface` and commit.',
    );
    process.exitCode = 1;
  }
} else {
  writeFileSync(join(root, SNAPSHOT), surface);
}
