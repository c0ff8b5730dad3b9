import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { defineCommand, UsageError } from '../shared/command.js';
import { findLibrary } from '../shared/library.js';
import { generate } from './generate.js';
import { manifestPathOf } from './manifest.js';
import { TARGETS } from './targets.js';

const count = (items: unknown[], noun: string): string =>
  `${items.length} ${noun}${items.length === 1 ? '' : 's'}`;

const folders = Object.entries(TARGETS).map(([name, { folder }]) => `  ${name.padEnd(10)}${folder}/`);

export const command = defineCommand({
  help: `Usage: knockon generate [--check] [--manifest <file>] [--if-missing]

Reads the library's custom-elements.json, and writes an entry for each element, wrappers and types for the
frameworks, an autoloader, a cloak stylesheet, editor data and reference pages. If package.json has
"knockon": { "source": "src" }, the manifest is made from that folder first.

Options:
  --check            Write nothing, and fail if a file is out of date
  --manifest <file>  Read this manifest as it is
  --if-missing       Do nothing if the library has a manifest already

Each kind of output has a folder:
${folders.join('\n')}

To move one or leave it out, in package.json:
  "knockon": { "generate": { "docs": "reference", "angular": false } }`,
  options: { check: { type: 'boolean' }, manifest: { type: 'string' }, 'if-missing': { type: 'boolean' } },
  async run({ check, manifest, 'if-missing': ifMissing }) {
    if (manifest === '') throw new UsageError('--manifest needs a value.');
    const library = findLibrary();
    if (ifMissing && existsSync(join(library.root, manifestPathOf(library)))) return '';
    const options = { check, manifest: manifest && resolve(manifest) };
    const { elements, changed, removed, warnings } = await generate(library, options);
    for (const warning of warnings) console.warn(`knockon: ${warning}`);

    const stale = [...changed, ...removed.map((path) => `${path} (no longer generated)`)];
    if (!stale.length) return `The files for ${count(elements, 'element')} are up to date.`;
    if (check)
      throw new Error(`These files are out of date. Run \`knockon generate\`.\n  ${stale.join('\n  ')}`);
    const removal = removed.length ? `, and removed ${removed.length}` : '';
    return `Wrote ${count(changed, 'file')} for ${count(elements, 'element')}${removal}.`;
  },
});
