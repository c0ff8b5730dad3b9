import { parseArgs } from 'node:util';

/** The command line is wrong. The message is shown with the command's help. */
export class UsageError extends Error {}

interface Option {
  type: 'string' | 'boolean';
}

type Options = Record<string, Option>;

type Values<Declared extends Options> = {
  [Name in keyof Declared]?: Declared[Name]['type'] extends 'string' ? string : boolean;
};

/** What follows `knockon` on the command line. */
export interface Command {
  /** What `--help` shows. */
  help: string;
  /** Resolves to what to tell the user. */
  run(args: string[]): Promise<string>;
}

interface Definition<Declared extends Options> {
  help: string;
  options: Declared;
  /** How many arguments it takes at most, besides the options. */
  positionals?: number;
  /** Returns what to tell the user, or throws an error whose message names the cause. */
  run(values: Values<Declared>, positionals: string[]): string | Promise<string>;
}

function checkOption(option: Option | undefined, written: string, value: string | undefined): void {
  if (!option) throw new UsageError(`Unknown option ${written}.`);
  if (option.type === 'boolean' && value !== undefined) throw new UsageError(`${written} takes no value.`);
  // Otherwise `--from --force` would take the second option for the value of the first.
  if (option.type === 'string' && (value === undefined || value.startsWith('--')))
    throw new UsageError(`${written} needs a value.`);
}

/** Makes a command that checks its arguments before it runs. */
export function defineCommand<const Declared extends Options>(definition: Definition<Declared>): Command {
  const { help, options, positionals: most = 0 } = definition;
  return {
    help,
    async run(args) {
      // Not strict, because Node's own message for an unknown option advises making it a positional.
      const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
      for (const token of tokens) {
        if (token.kind !== 'option') continue;
        const option = Object.hasOwn(options, token.name) ? options[token.name] : undefined;
        checkOption(option, token.rawName, token.value);
      }
      if (positionals.length > most) {
        const advice = most ? ' Put a name that has spaces in quotes.' : '';
        throw new UsageError(`Unexpected argument "${positionals[most]}".${advice}`);
      }
      return definition.run(values as Values<Declared>, positionals);
    },
  };
}
