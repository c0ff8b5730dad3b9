// What the steps of the build have in common.
import { readFile } from 'node:fs/promises';
import { rollup } from 'rollup';

export const DEVELOPMENT = 'dist/development';

/** Where the development build puts a source file. The other builds start there, so TypeScript runs only once. */
export const compiled = (source) => `${DEVELOPMENT}/${source.replace(/\.ts$/, '.js')}`;

/** Lets a source map lead through the development build to the TypeScript. */
export const loadSourceMaps = {
  name: 'load-source-maps',
  async load(id) {
    if (id.includes('node_modules')) return null;
    return { code: await readFile(id, 'utf8'), map: await readFile(`${id}.map`, 'utf8') };
  },
};

/** `npm run imports:check` judges circles, and a module may hold only types, or only warnings. */
const HARMLESS = ['CIRCULAR_DEPENDENCY', 'EMPTY_BUNDLE'];

/** Any other warning fails the build. Rollup would take an import that it cannot find for an external one. */
function onwarn({ code, message }) {
  if (!HARMLESS.includes(code)) throw new Error(message);
}

/**
 * Runs Rollup, and resolves with what it wrote.
 *
 * @param {import('rollup').RollupOptions} options
 */
export async function write({ output, ...options }) {
  const bundle = await rollup({ onwarn, ...options });
  try {
    return (await bundle.write(output)).output;
  } finally {
    await bundle.close();
  }
}
