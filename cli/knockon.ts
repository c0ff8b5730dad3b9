#!/usr/bin/env node
import { parseArgs } from 'node:util';
import { createLibrary } from './create-library.js';
import { ownPackage } from './own-package.js';

const USAGE = `Usage: knockon create <dir> --prefix <prefix>

Writes a library of custom elements, with tests, a demo, a build and a manifest, into a new or empty folder.

Options:
  --prefix <prefix>  What its tags start with: "acme" gives <acme-button>
  -h, --help         Show this help
  -v, --version      Show Knockon's version`;

const OPTIONS = {
  prefix: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

const usageError = (problem: string): Error => new Error(`${problem}\n\n${USAGE}`);

const quoteForShell = (path: string): string =>
  /^[\w./:-]+$/.test(path) ? path : `"${path.replace(/["$`]/g, '\\$&')}"`;

/** Runs a command line, and returns what to tell the user. */
function main(args: string[]): string {
  // Not strict, because Node's own message for an unknown option advises making it a positional.
  const { values, positionals, tokens } = parseArgs({ args, options: OPTIONS, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind === 'option' && !Object.hasOwn(OPTIONS, token.name))
      throw usageError(`Unknown option ${token.rawName}.`);
  }
  const [command, folder, ...extra] = positionals;
  if (values.help || command === 'help') return USAGE;
  if (values.version) return ownPackage().version;
  if (command !== 'create') throw usageError(command ? `Unknown command "${command}".` : 'Name a command.');
  if (!folder) throw usageError('Name the folder to create.');
  if (extra.length)
    throw usageError(`Unexpected argument "${extra[0]}". Put a folder name with spaces in quotes.`);
  if (typeof values.prefix !== 'string') throw usageError('Give a prefix for the tags, as in --prefix acme.');

  const name = createLibrary(folder, values.prefix);
  const steps = [`cd ${quoteForShell(folder)}`, 'npm install', 'npm test', 'npm run build', 'npm start'];
  return `Created ${name} in ${folder}. Next:\n\n  ${steps.join('\n  ')}`;
}

try {
  console.log(main(process.argv.slice(2)));
} catch (error) {
  console.error(`knockon: ${(error as Error).message}`);
  process.exitCode = 1;
}
