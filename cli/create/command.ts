import { defineCommand, UsageError } from '../shared/command.js';
import { createLibrary } from './create-library.js';

const quoteForShell = (path: string): string =>
  /^[\w./:-]+$/.test(path) ? path : `"${path.replace(/["$`]/g, '\\$&')}"`;

export const command = defineCommand({
  help: `Usage: knockon create <dir> --prefix <prefix> [options]

Writes a TypeScript library of custom elements, with tests, examples and a build, into a new or empty folder.

Options:
  --prefix <prefix>  What its tags start with: "acme" gives <acme-button>
  --name <name>      The name of its package, such as @acme/ui (default: the folder's)
  --js               Write plain JavaScript
  --knockon <spec>   Where it gets Knockon: a version, a git URL, a tarball or a folder
                     (default: where this copy came from)

A Knockon that other machines could not install, or only with credentials, is packed into the library's vendor/.

Example:
  knockon create acme-ui --prefix acme`,
  options: {
    prefix: { type: 'string' },
    name: { type: 'string' },
    js: { type: 'boolean' },
    knockon: { type: 'string' },
  },
  positionals: 1,
  run({ prefix, ...options }, [folder]) {
    if (!folder) throw new UsageError('Name the folder to create.');
    if (prefix === undefined) throw new UsageError('Give a prefix for the tags, as in --prefix acme.');
    const { name, knockon } = createLibrary(folder, { prefix, ...options });
    const source = knockon.vendored
      ? `It has a copy of Knockon in ${knockon.vendored.path}; commit that with the rest.`
      : `It depends on knockon@${knockon.spec}.`;
    const steps = [`cd ${quoteForShell(folder)}`, 'npm install', 'npm test', 'npm start'];
    return `Created ${name} in ${folder}. ${source} Next:\n\n  ${steps.join('\n  ')}`;
  },
});
