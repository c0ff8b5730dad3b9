import { defineCommand } from '../shared/command.js';
import { findLibrary } from '../shared/library.js';
import { buildLibrary } from './build-library.js';

export const command = defineCommand({
  help: `Usage: knockon build

Runs \`knockon generate\`, checks the types of a library's source, and replaces dist/ with:

  dist/src/, dist/generated/  A module and its declarations for each file
  dist/<prefix>.js            Every element in one minified module, for a script tag

If it fails, dist/ stays as it was. To build without Angular, in package.json:
  "knockon": { "generate": { "angular": false } }

Example:
  knockon build && npm pack --ignore-scripts`,
  options: {},
  async run() {
    const { elements, bundle, warnings } = await buildLibrary(findLibrary());
    for (const warning of warnings) console.warn(`knockon: ${warning}`);
    // Not on standard output, where `npm pack` prints the tarball's name or JSON for other programs to read.
    console.error(
      `Built ${elements} element${elements === 1 ? '' : 's'} into dist/, and ${bundle} for a script tag.`,
    );
    return '';
  },
});
