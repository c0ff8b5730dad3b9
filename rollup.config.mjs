import { readFile, rm } from 'node:fs/promises';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import { browserBundles, entryPoints } from './scripts/lib/entry-points.mjs';
import { minifyTemplates } from './scripts/lib/minify-templates.mjs';
import { packageJson, root } from './scripts/lib/project.mjs';
import { shortenMembers } from './scripts/lib/shorten-members.mjs';

const dependencies = Object.keys({ ...packageJson.dependencies, ...packageJson.peerDependencies });

/** Rollup takes an import it cannot find for an external one, and would publish a broken module. */
function onwarn(warning, warn) {
  if (warning.code === 'UNRESOLVED_IMPORT') throw new Error(warning.message);
  // The expression grammar is recursive, and so are the files that compile it; they share only functions.
  if (warning.code === 'CIRCULAR_DEPENDENCY' && warning.ids.every((id) => id.includes('/expressions/')))
    return;
  warn(warning);
}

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
const modules = {
  input: [...entryPoints().values(), ...browserBundles.map(({ name }) => `src/browser/${name}.ts`)],
  external: (id) => dependencies.some((name) => id === name || id.startsWith(`${name}/`)),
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
  ],
  output: {
    dir: 'dist',
    preserveModules: true,
    preserveModulesRoot: '.',
    // The decorator helpers come from tslib, and npm would not publish them under dist/node_modules.
    entryFileNames: ({ name }) => (name.includes('tslib') ? 'helpers.js' : '[name].js'),
    sourcemap: true,
  },
  onwarn,
};

/** Bundled from the modules above, so that TypeScript runs only once. */
const bundles = browserBundles.map(({ name, format }) => ({
  input: `dist/src/browser/${name}.js`,
  plugins: [nodeResolve({ browser: true, exportConditions: ['production'] }), loadSourceMaps],
  output: {
    file: `dist/browser/${name}.js`,
    format,
    inlineDynamicImports: true,
    sourcemap: true,
    plugins: [terser({ ecma: 2020, maxWorkers: 1, format: { ascii_only: true } })],
  },
  onwarn,
}));

export default [modules, ...bundles];
