// What the Angular CLI does after the compiler: links the partly compiled libraries, and bundles.
import { readFile } from 'node:fs/promises';
import linker from '@angular/compiler-cli/linker/babel';
import { transformAsync } from '@babel/core';
import { build } from 'esbuild';

async function link({ path }) {
  const source = await readFile(path, 'utf8');
  if (!source.includes('.ɵɵngDeclare')) return undefined;
  const options = { filename: path, plugins: [linker], configFile: false, babelrc: false, compact: true };
  return { contents: (await transformAsync(source, options)).code };
}

// Development mode stays on, for its checks on every change detection.
await build({
  entryPoints: ['compiled/main.js'],
  outfile: 'app.js',
  bundle: true,
  format: 'esm',
  define: { ngJitMode: 'false' },
  plugins: [{ name: 'link', setup: ({ onLoad }) => onLoad({ filter: /node_modules.*\.m?js$/ }, link) }],
});
