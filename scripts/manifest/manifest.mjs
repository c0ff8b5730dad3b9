// Writes custom-elements.json. With --check, fails if it is out of date, and leaves it alone.
import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { analyzeFiles } from '../../cli/analyzer/analyze-files.ts';
import { sourceFilesOf } from '../../cli/analyzer/analyze-library.ts';
import { findLibrary } from '../../cli/shared/library.ts';
import { packageJson, root } from '../project.mjs';
import { elementModulesOnly } from './plugins.mjs';
import { designTokens } from './tokens.mjs';

const FOLDERS = ['elements', 'src/element', 'src/registry'];
const ENTRY = 'src/element/index.ts';

function analyze() {
  const library = findLibrary(root);
  const paths = FOLDERS.flatMap((source) => sourceFilesOf({ ...library, settings: { source } }));
  const sources = Object.fromEntries(paths.map((path) => [path, readFileSync(path, 'utf8')]));
  const plugins = [designTokens(), elementModulesOnly(ENTRY)];
  return analyzeFiles(library, sources, { knockonEntry: ENTRY, plugins });
}

const { check } = parseArgs({ options: { check: { type: 'boolean' } } }).values;
process.chdir(root);
const file = packageJson.customElements;
const text = `${JSON.stringify(await analyze(), null, 2)}\n`;

if (!check) writeFileSync(file, text);
else if (readFileSync(file, 'utf8') !== text) {
  console.error(`${file} is out of date. Run \`npm run manifest\` and commit the result.`);
  process.exitCode = 1;
}
