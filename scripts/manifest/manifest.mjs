// Writes custom-elements.json and what generators/ makes of it. With --check, fails if any of these files
// is out of date, and leaves them alone.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { posix, sep } from 'node:path';
import { parseArgs } from 'node:util';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { createPlugin } from '../../cli/analyzer/plugin.ts';
import { packageJson, root } from '../project.mjs';
import { generatedFiles } from './generated-files.mjs';
import {
  defineFiles,
  documentedEventsOnly,
  elementModulesOnly,
  modelProperties,
  noPrivateMembers,
  overridesWin,
} from './plugins.mjs';
import { designTokens } from './tokens.mjs';

const FOLDERS = ['elements', 'src/element', 'src/registry'];

function sourceFiles() {
  return FOLDERS.filter(existsSync)
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`))
    .map((file) => file.replaceAll(sep, '/'))
    .filter((file) => file.endsWith('.ts') && !/\.(test|d)\.ts$/.test(file))
    .sort();
}

const publishedPath = (file) => `dist/${file.replace(/\.ts$/, '.js')}`;

/** Parses a source file under the name it is published with, so that every path in the manifest is real. */
function parse(file) {
  return ts.createSourceFile(
    publishedPath(file),
    readFileSync(file, 'utf8'),
    ts.ScriptTarget.Latest,
    true,
    ts.ScriptKind.TS,
  );
}

/** The analyzer spells a reference to a module in three ways: as its path, from `/`, and as imported. */
function normalizeReferences(module) {
  const normalize = (path) =>
    path.startsWith('.') ? posix.join(module.path, '..', path) : path.replace(/^\//, '');
  return JSON.parse(JSON.stringify(module), (key, value) => (key === 'module' ? normalize(value) : value));
}

function analyze() {
  const manifest = create({
    modules: sourceFiles().map(parse),
    plugins: [
      ...litPlugin(),
      createPlugin(publishedPath('src/element/index.ts')),
      modelProperties,
      noPrivateMembers,
      overridesWin(),
      documentedEventsOnly,
      designTokens(),
      defineFiles,
      elementModulesOnly,
    ],
  });
  return { ...manifest, modules: manifest.modules.map(normalizeReferences) };
}

const { check } = parseArgs({ options: { check: { type: 'boolean' } } }).values;
process.chdir(root);
const manifest = analyze();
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
