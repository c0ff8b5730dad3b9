import { defineCommand, UsageError } from '../shared/command.js';
import { writeFiles } from '../shared/files.js';
import { findLibrary, type Library } from '../shared/library.js';
import { findTool } from '../shared/tools.js';
import { planNew, planRebranded, planWholeSet, type Plan } from './plan.js';
import { survey, type Survey } from './survey.js';

const HELP = `Usage: knockon add <tag> [--component | --control]
       knockon add [tag] --from <element>
       knockon add --from all

Writes an element with its test and example, in the library's language. The tag may leave out the library's prefix.

Options:
  --component        A components.register definition, in place of a class
  --control          A registered form control
  --from <element>   A subclass of one of Knockon's elements, or of each of them with "all"
  --prefix <prefix>  What the tag starts with, in place of "knockon.prefix" in package.json

Examples:
  knockon add card                     <acme-card>
  knockon add rating --control         <acme-rating>
  knockon add --from text-input        <acme-text-input>
  knockon add input --from text-input  <acme-input>`;

interface Request {
  name?: string;
  from?: string;
  component?: boolean;
  control?: boolean;
}

function plan(library: Survey, { name, from, component, control }: Request): Plan {
  if (from === undefined) {
    if (name === undefined) throw new UsageError('Name the element to add, or give --from.');
    // A control is a component too, so both options together mean a control.
    if (control) return planNew(library, name, 'control');
    return planNew(library, name, component ? 'component' : 'class');
  }
  if (component || control)
    throw new UsageError(
      `--from writes a class, so it cannot go with --${control ? 'control' : 'component'}.`,
    );
  if (from !== 'all') return planRebranded(library, from, name);
  if (name !== undefined) throw new UsageError(`--from all names the elements itself. Leave out "${name}".`);
  return planWholeSet(library);
}

const listOf = (tags: string[]): string => tags.map((tag) => `<${tag}>`).join(', ');

/** Brings the generated files up to date if it can, and says what is left to do. */
async function finish(library: Library): Promise<string> {
  if (!library.settings.source) {
    return (
      'This library lists its elements itself, since package.json has no "knockon.source". Import each new ' +
      'module from its index, and add it to "sideEffects" in package.json if that is a list.'
    );
  }
  if (!findTool(library, '@custom-elements-manifest/analyzer'))
    return 'Run `npm install` and then `npx knockon generate`, to bring the generated files up to date.';
  try {
    const { generate } = await import('../generate/generate.js');
    await generate(library);
    return 'The generated files are up to date.';
  } catch (error) {
    // The new element is sound, so a fault elsewhere in the library is no reason to take it away again.
    return `The generated files are not up to date. Mend this, and run \`npx knockon generate\`:\n${(error as Error).message}`;
  }
}

export const command = defineCommand({
  help: HELP,
  options: {
    component: { type: 'boolean' },
    control: { type: 'boolean' },
    from: { type: 'string' },
    prefix: { type: 'string' },
  },
  positionals: 1,
  async run({ prefix, ...options }, [name]) {
    const library = findLibrary();
    const { files, added, skipped } = plan(survey(library, prefix), { name, ...options });
    const kept = skipped.length ? [`Skipped ${listOf(skipped)}, which the library has already.`] : [];
    if (!added.length) return [...kept, 'There is nothing to add.'].join('\n\n');

    writeFiles(library.root, files);
    const report =
      added.length === 1
        ? [`Added ${listOf(added)}:`, ...Object.keys(files)].join('\n  ')
        : `Added ${listOf(added)}, each with a test and an example.`;
    return [report, ...kept, await finish(library)].join('\n\n');
  },
});
