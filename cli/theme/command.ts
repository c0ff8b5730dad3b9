import { relative } from 'node:path';
import { defineCommand, UsageError, type Command } from '../shared/command.js';
import { createTheme } from './create-theme.js';
import { SCHEMES } from './roles.js';
import { writeTheme } from './write-theme.js';

const NO_BRAND =
  'Give a colour, as in --brand "#0a7". Keep the quotes: a shell takes a bare # for the start of a comment.';

const theme = defineCommand({
  help: `Usage: knockon theme --brand <colour> [--out <file>] [--force]

Writes a light and a dark theme from one colour, with all text at WCAG AA. The accent is that colour
where it has enough contrast, and otherwise the nearest darker or lighter one that has.

Options:
  --brand <colour>  An opaque CSS colour, in quotes: "#0a7", "rgb(0 170 119)", "oklch(65% 0.14 163)", teal
  --out <file>      Where to write. The default is theme.css, at a library's root or else in this folder
  --force           Replace a file that this command did not write, or that has been edited since

Example:
  knockon theme --brand "#0a7" --out styles/brand.css`,
  options: { brand: { type: 'string' }, out: { type: 'string' }, force: { type: 'boolean' } },
  run({ brand, out, force }) {
    if (!brand?.trim()) throw new UsageError(NO_BRAND);
    if (out?.trim() === '') throw new UsageError('--out needs a value.');
    const made = createTheme(brand);
    const file = writeTheme(made, { out, force });
    const exact = SCHEMES.filter((scheme) => made[scheme].accent === made.brand);
    return [
      `Wrote ${relative(process.cwd(), file)} from ${made.brand}. Link it in a page to colour the elements there.`,
      ...made.notes,
      ...exact.map((scheme) => `In ${scheme} mode the accent is ${made.brand} itself.`),
    ].join('\n');
  },
});

export const command: Command = {
  help: theme.help,
  async run(args) {
    // This is all that a shell leaves of `--brand #0a7`.
    if (args.at(-1) === '--brand') throw new UsageError(NO_BRAND);
    return theme.run(args);
  },
};
