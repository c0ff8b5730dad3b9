// Bundles typical imports from the built package, as a user's bundler would, and fails when one is over budget.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { root } from '../project.mjs';

/**
 * In KB of 1024 bytes, minified and gzipped, dependencies included. A budget that is not met yet is reported as
 * missed on every run, and its `ceiling` keeps the size from growing meanwhile.
 */
const BUDGETS = [
  { name: 'knockon/signals', budget: 4.5, ceiling: 7.35, code: `export * from 'knockon/signals';` },
  {
    name: 'KnockonElement, property, html, css',
    budget: 12,
    code: `export { KnockonElement, property, html, css } from 'knockon';`,
  },
  {
    name: 'loading-button, text-input, modal-dialog',
    budget: 20,
    code: `
      import 'knockon/elements/loading-button';
      import 'knockon/elements/text-input';
      import 'knockon/elements/modal-dialog';`,
  },
  { name: 'dist/browser/ko.js', budget: 42, ceiling: 67, file: 'dist/browser/ko.js' },
];

async function bundle(code) {
  const { outputFiles, warnings } = await build({
    stdin: { contents: code, resolveDir: root },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
    logLevel: 'error',
  });
  // A define file missing from `sideEffects` would be dropped, and measure as nothing.
  const dropped = warnings.find(({ id, text }) => id === 'ignored-bare-import' && text.includes('define.js'));
  if (dropped) throw new Error(dropped.text);
  return outputFiles[0].contents;
}

const width = Math.max(...BUDGETS.map(({ name }) => name.length));
for (const { name, budget, ceiling, code, file } of BUDGETS) {
  const size =
    gzipSync(file ? readFileSync(join(root, file)) : await bundle(code), { level: 9 }).length / 1024;
  const excess = (limit) => `by ${Math.ceil((size - limit) * 1024)} bytes`;
  const notes = [`${name.padEnd(width)}  ${size.toFixed(2).padStart(6)} KB of ${budget}`];
  if (size > budget) notes.push(`MISSED ${excess(budget)}`);
  if (ceiling) notes.push(`(ceiling ${ceiling} KB${size > ceiling ? `, exceeded ${excess(ceiling)}` : ''})`);
  console.log(notes.join('  '));
  if (size > (ceiling ?? budget)) process.exitCode = 1;
}
