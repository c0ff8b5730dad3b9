import { defineCommand, UsageError } from '../shared/command.js';
import { createLibrary } from './create-library.js';

const quoteForShell = (path: string): string =>
  /^[\w./:-]+$/.test(path) ? path : `"${path.replace(/["$`]/g, '\\$&')}"`;

export const command = defineCommand({
  help: `Usage: knockon create <dir> --prefix <prefix>

Writes a library of custom elements, with tests, a demo, a build and a manifest, into a new or empty folder.

Options:
  --prefix <prefix>  What its tags start with: "acme" gives <acme-button>`,
  options: { prefix: { type: 'string' } },
  positionals: 1,
  run({ prefix }, [folder]) {
    if (!folder) throw new UsageError('Name the folder to create.');
    if (prefix === undefined) throw new UsageError('Give a prefix for the tags, as in --prefix acme.');
    const name = createLibrary(folder, prefix);
    const steps = [`cd ${quoteForShell(folder)}`, 'npm install', 'npm test', 'npm run build', 'npm start'];
    return `Created ${name} in ${folder}. Next:\n\n  ${steps.join('\n  ')}`;
  },
});
