#!/usr/bin/env node
import { ownPackage } from './own-package.js';
import { UsageError, type Command } from './shared/command.js';

/** Each is loaded when it is run, so that none waits for the tools of another. */
const COMMANDS: Record<string, () => Promise<{ command: Command }>> = {
  create: () => import('./create/command.js'),
  generate: () => import('./generate/command.js'),
  add: () => import('./add/command.js'),
  gallery: () => import('./gallery/command.js'),
  theme: () => import('./theme/command.js'),
  build: () => import('./build/command.js'),
  test: () => import('./test/command.js'),
};

const HELP = `Usage: knockon <command> [options]

Commands:
  create    Write a new library of custom elements
  add       Add an element to a library, with its test and example
  generate  Write a library's wrappers, types, autoloader and reference pages
  build     Build a library for publishing
  test      Run a library's tests in a browser
  gallery   Serve a gallery of a library's elements, or write it as static files
  theme     Write a light and dark theme from one colour

Options:
  -h, --help     Show this help, or a command's
  -v, --version  Show Knockon's version`;

const isHelp = (arg: string): boolean => arg === '--help' || arg === '-h';
const isVersion = (arg: string): boolean => arg === '--version' || arg === '-v';

/** Runs a command line, and returns what to tell the user. */
async function main(args: string[]): Promise<string> {
  if (args[0] === 'help') return main([...args.slice(1), '--help']);
  if (args.some(isVersion)) return ownPackage().version;

  // The options may come first, as in `knockon --prefix acme create ui`.
  const at = args[0]?.startsWith('-') ? args.findIndex((arg) => Object.hasOwn(COMMANDS, arg)) : 0;
  const name = args[at];
  if (name === undefined && args.some(isHelp)) return HELP;
  if (name === undefined) throw new Error(`Name a command.\n\n${HELP}`);
  if (!Object.hasOwn(COMMANDS, name)) throw new Error(`Unknown command "${name}".\n\n${HELP}`);

  const { command } = await COMMANDS[name]();
  if (args.some(isHelp)) return command.help;
  try {
    return await command.run(args.toSpliced(at, 1));
  } catch (error) {
    if (error instanceof UsageError) error.message += `\n\n${command.help}`;
    throw error;
  }
}

try {
  const output = await main(process.argv.slice(2));
  if (output) console.log(output);
} catch (error) {
  console.error(`knockon: ${(error as Error).message}`);
  process.exitCode = 1;
}
