import { readFile, rm } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import { dropWarnings } from './scripts/build/drop-warnings.mjs';
import { editorData } from './scripts/build/editor-data.mjs';
import { browserBundles, entryPoints } from './scripts/build/entry-points.mjs';
import { minifyTemplates } from './scripts/build/minify-templates.mjs';
import { packageJson, root } from './scripts/project.mjs';
import { shortenMembers } from './scripts/build/shorten-members.mjs';
import { tagTypes } from './scripts/build/tag-types.mjs';

const dependencies = Object.keys({ ...packageJson.dependencies, ...packageJson.peerDependencies });

const external = (id) => dependencies.some((name) => id === name || id.startsWith(`${name}/`));

const sources = [...entryPoints().values()];

/** Where the development build puts a source file. The other builds start there, so TypeScript runs only once. */
const compiled = (source) => `dist/development/${source.replace(/\.ts$/, '.js')}`;

/** Rollup takes an import it cannot find for an external one, and would publish a broken module. */
function onwarn(warning, warn) {
  if (warning.code === 'UNRESOLVED_IMPORT') throw new Error(warning.message);
  // The expression grammar is recursive, and so are the files that compile it; they share only functions.
  if (warning.code === 'CIRCULAR_DEPENDENCY' && warning.ids.every((id) => id.includes('/expressions/')))
    return;
  // This entry point holds only types.
  if (warning.code === 'EMPTY_BUNDLE' && warning.names.every((name) => name.endsWith('/jsx'))) return;
  warn(warning);
}

/** Rollup cannot tell that the graph's set-up is pure, and would leave bare imports of it behind. */
const treeshake = { moduleSideEffects: (id) => !id.includes('signals/graph') };

const emptyDist = {
  name: 'empty-dist',
  buildStart: () => rm('dist', { recursive: true, force: true }),
};

/** Lets a bundle's source map lead through the built modules to the TypeScript. */
const loadSourceMaps = {
  name: 'load-source-maps',
  async load(id) {
    if (id.includes('node_modules')) return null;
    return { code: await readFile(id, 'utf8'), map: await readFile(`${id}.map`, 'utf8') };
  },
};

/** One module for each source file, so that users' bundlers can leave out whole files. */
const development = {
  input: [...new Set([...sources, ...browserBundles.map(({ source }) => source)])],
  external,
  treeshake,
  plugins: [
    emptyDist,
    typescript({
      tsconfig: 'tsconfig.build.json',
      // The plugin's default would override the inherited setting, and cannot read an `exports` map.
      module: 'nodenext',
      // Without this, the paths in the source maps climb one folder too far.
      sourceRoot: root,
      transformers: { before: [{ type: 'program', factory: shortenMembers }] },
    }),
    minifyTemplates(),
    tagTypes(),
    editorData(),
  ],
  output: {
    dir: 'dist',
    preserveModules: true,
    preserveModulesRoot: '.',
    // The decorator helpers come from tslib, and npm would not publish them under dist/node_modules.
    entryFileNames: ({ name }) => `development/${name.includes('tslib') ? 'helpers' : '[name]'}.js`,
    sourcemap: true,
  },
  onwarn,
};

/** The same modules without their warnings. */
const production = {
  input: sources.map(compiled),
  external,
  treeshake,
  plugins: [loadSourceMaps, dropWarnings()],
  output: { dir: 'dist', preserveModules: true, preserveModulesRoot: 'dist/development', sourcemap: true },
  onwarn,
};

/** Every element's file is a define.js, so its chunk takes the name of the folder. */
function chunkFileNames({ name, facadeModuleId }) {
  const isElement = name === 'define' && facadeModuleId;
  return `chunks/${isElement ? basename(dirname(facadeModuleId)) : 'shared'}-[hash].js`;
}

/** These keep the warnings: a page without a build step has no other build to develop with. */
const bundles = browserBundles.map(({ name, source, format, split }) => ({
  input: { [name]: compiled(source) },
  plugins: [nodeResolve({ browser: true, exportConditions: ['production'] }), loadSourceMaps],
  output: {
    dir: 'dist/browser',
    format,
    inlineDynamicImports: !split,
    chunkFileNames,
    sourcemap: true,
    plugins: [terser({ ecma: 2020, maxWorkers: 1, format: { ascii_only: true } })],
  },
  onwarn,
}));

export default [development, production, ...bundles];
