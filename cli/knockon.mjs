#!/usr/bin/env node
import { parseArgs } from 'node:util';
import { createLibrary } from './create-library.mjs';
import { ownPackage } from './own-package.mjs';

const USAGE = `Usage: knockon create <dir> --prefix <prefix>

Writes a library of custom elements, with tests, a demo, a build and a manifest, into a new or empty folder.

Options:
  --prefix <prefix>  What its tags start with: "acme" gives <acme-button>
  -h, --help         Show this help
  -v, --version      Show Knockon's version`;

const OPTIONS = /** @type {const} */ ({
  prefix: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
});

/** @param {string} problem */
const misuse = (problem) => new Error(`${problem}\n\n${USAGE}`);

/** @param {string} path */
const forShell = (path) => (/^[\w./:-]+$/.test(path) ? path : `"${path.replace(/["$`]/g, '\\$&')}"`);

/**
 * @param {string[]} args
 * @returns {string} What to tell the user.
 */
function main(args) {
  // Not strict, because Node's own message for an unknown option advises making it a positional.
  const { values, positionals, tokens } = parseArgs({ args, options: OPTIONS, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind === 'option' && !Object.hasOwn(OPTIONS, token.name))
      throw misuse(`Unknown option ${token.rawName}.`);
  }
  const [command, folder, ...extra] = positionals;
  if (values.help || command === 'help') return USAGE;
  if (values.version) return ownPackage().version;
  if (command !== 'create') throw misuse(command ? `Unknown command "${command}".` : 'Name a command.');
  if (!folder) throw misuse('Name the folder to create.');
  if (extra.length)
    throw misuse(`Unexpected argument "${extra[0]}". Put a folder name with spaces in quotes.`);
  if (typeof values.prefix !== 'string') throw misuse('Give a prefix for the tags, as in --prefix acme.');

  const name = createLibrary(folder, values.prefix);
  const steps = [`cd ${forShell(folder)}`, 'npm install', 'npm test', 'npm run build', 'npm start'];
  return `Created ${name} in ${folder}. Next:\n\n  ${steps.join('\n  ')}`;
}

try {
  console.log(main(process.argv.slice(2)));
} catch (error) {
  console.error(`knockon: ${/** @type {Error} */ (error).message}`);
  process.exitCode = 1;
}
