// npm run surface               writes public-surface.txt, the record of all that users can depend on
// npm run surface:check         fails if the code no longer matches that file, or breaks the last release
// npm run surface -- --release  also makes today's surface the release's, and empties the accepted changes
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { sourceEntryPoints } from '../../build/entry-points.mjs';
import { packageJson, root } from '../../project.mjs';
import { difference } from './difference.mjs';
import { describeElements, describeTokens } from './elements.mjs';
import { describeModules } from './modules.mjs';
import { changesSince, judge } from './release/changes.mjs';

const SNAPSHOT = 'public-surface.txt';
const RELEASE = 'scripts/manifest/surface/release/surface.txt';
const ACCEPTED = 'scripts/manifest/surface/release/accepted.json';

/** An override that a class drops is not gone if one of these classes has the same member. */
const LIT_CLASSES = [
  'node_modules/lit-element/lit-element.d.ts',
  'node_modules/@lit/reactive-element/reactive-element.d.ts',
];

const read = (file) => readFileSync(join(root, file), 'utf8');
const write = (file, text) => writeFileSync(join(root, file), text);
const asJson = (value) => JSON.stringify(value, null, 2);

function fail(...paragraphs) {
  console.error(`${paragraphs.join('\n\n')}\n`);
  process.exitCode = 1;
}

function checkSnapshot(surface) {
  const changes = difference(existsSync(join(root, SNAPSHOT)) ? read(SNAPSHOT) : '', surface);
  if (!changes) return;
  fail(
    `The public surface differs from ${SNAPSHOT}:`,
    changes,
    'If all of this is meant, run `npm run surface` and commit.',
  );
}

function checkRelease(surface) {
  const changes = changesSince(read(RELEASE), surface, LIT_CLASSES.map(read).join('\n'));
  const { breaking, stale } = judge(changes, JSON.parse(read(ACCEPTED)));
  if (breaking.length > 0) {
    fail(
      'These changes may break programs that were written against the last release:',
      asJson(breaking.map((change) => ({ ...change, reason: '' }))),
      `Undo each one, or copy it into ${ACCEPTED} with the reason why no program breaks.`,
    );
  }
  if (stale.length > 0) fail(`These entries of ${ACCEPTED} match no change. Remove them:`, asJson(stale));
}

const { check, release } = parseArgs({
  options: { check: { type: 'boolean' }, release: { type: 'boolean' } },
}).values;

const sections = [
  ['package.json exports', ...Object.keys(packageJson.exports).map((subpath) => `  ${subpath}`)].join('\n'),
  ...describeModules(root, sourceEntryPoints()),
  ...describeElements(JSON.parse(read(packageJson.customElements))),
  describeTokens('theme.css', read('theme.css')),
];
const surface = `${sections.join('\n\n')}\n`;

if (check) {
  checkSnapshot(surface);
  checkRelease(surface);
} else {
  write(SNAPSHOT, surface);
  if (release) {
    write(RELEASE, surface);
    write(ACCEPTED, '[]\n');
  }
}
