// Writes custom-elements.json and what generators/ makes of it. With --check, fails if any of these files
// is out of date, and leaves them alone.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { parseArgs } from 'node:util';
import { analyzeFiles } from '../../cli/analyzer/analyze-files.ts';
import { sourceFilesOf } from '../../cli/analyzer/analyze-library.ts';
import { findLibrary } from '../../cli/shared/library.ts';
import { packageJson, root } from '../project.mjs';
import { generatedFiles } from './generated-files.mjs';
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
const manifest = await analyze();
const files = [
  [packageJson.customElements, `${JSON.stringify(manifest, null, 2)}\n`],
  ...(await generatedFiles(manifest)),
];

for (const [file, contents] of files) {
  if (existsSync(file) && readFileSync(file, 'utf8') === contents) continue;
  if (check) {
    console.error(`${file} is out of date. Run \`npm run manifest\` and commit the result.`);
    process.exitCode = 1;
  } else {
    mkdirSync(posix.dirname(file), { recursive: true });
    writeFileSync(file, contents);
  }
}
