import { writeFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { compiled, loadSourceMaps, write } from './rollup.mjs';

/** Every element's file is a define.js, so its chunk takes the name of the folder. */
function chunkFileNames({ name, facadeModuleId }) {
  const isElement = name === 'define' && facadeModuleId;
  return `chunks/${isElement ? basename(dirname(facadeModuleId)) : 'shared'}-[hash].js`;
}

/**
 * Knockout loads where there is no DOM, as in Node or a worker, so the script has to. Lit needs two things as it loads:
 * a document, which lit-html's build for Node does without, and a class to extend.
 */
const loadWithoutDom = {
  name: 'load-without-dom',
  resolveId: {
    order: 'pre',
    async handler(source, importer) {
      if (!/\blit-html(\.js)?$/.test(source)) return null;
      const resolved = await this.resolve(source, importer);
      return {
        ...resolved,
        id: resolved.id.replace(/lit-html(.)lit-html\.js$/, 'lit-html$1node$1lit-html.js'),
      };
    },
  },
  transform(code, id) {
    if (!id.endsWith('reactive-element.js')) return null;
    return {
      code: code.replace('extends HTMLElement', 'extends(globalThis.HTMLElement??Object)'),
      map: null,
    };
  },
};

/** Licences stay, and so do the hints that keep a bundler from following an `import()` of a computed name. */
const KEPT_COMMENTS = /@license|webpackIgnore|@vite-ignore/;

/** Writes one of the `browserBundles`. It keeps the warnings: a page with no build step has no other to develop with. */
export function buildBundle({ name, source, format, split }) {
  return write({
    input: { [name]: compiled(source) },
    plugins: [
      nodeResolve({ browser: true, exportConditions: ['production'] }),
      loadSourceMaps,
      format === 'iife' && loadWithoutDom,
    ],
    output: {
      dir: 'dist/browser',
      format,
      inlineDynamicImports: !split,
      chunkFileNames,
      sourcemap: true,
      plugins: [terser({ ecma: 2020, maxWorkers: 1, format: { ascii_only: true, comments: KEPT_COMMENTS } })],
    },
  });
}

/**
 * The package's `"type": "module"` would make Node, Jest and bundlers take ko.js for an ES module with no exports.
 * Under a package.json with no `type`, they judge each file by its text.
 */
export function leaveFormatOpen() {
  writeFileSync('dist/browser/package.json', '{ "sideEffects": true }\n');
}
