import { basename, dirname } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { compiled, loadSourceMaps, write } from './rollup.mjs';

/** Every element's file is a define.js, so its chunk takes the name of the folder. */
function chunkFileNames({ name, facadeModuleId }) {
  const isElement = name === 'define' && facadeModuleId;
  return `chunks/${isElement ? basename(dirname(facadeModuleId)) : 'shared'}-[hash].js`;
}

/** Writes one of the `browserBundles`. It keeps the warnings: a page with no build step has no other to develop with. */
export function buildBundle({ name, source, format, split }) {
  return write({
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
  });
}
