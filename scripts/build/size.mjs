// Bundles typical imports from the built package, as a user's bundler would, and fails when one has left its pin.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { root } from '../project.mjs';

/** How far a size may drift from its pin, either way. A change that needs more moves the pin, and says why. */
const ROOM = 0.02;

const readmeExample = () => /```js\n(.*?)```/s.exec(readFileSync(join(root, 'README.md'), 'utf8'))[1];

/** In KB of 1024 bytes, minified and gzipped, dependencies included. */
const PINS = [
  { name: 'knockon/signals', pin: 9.5, code: `export * from 'knockon/signals';` },
  {
    name: 'KnockonElement, property, html, css',
    pin: 17.9,
    code: `export { KnockonElement, property, html, css } from 'knockon';`,
  },
  {
    name: 'loading-button, text-input, modal-dialog',
    pin: 37.1,
    code: `
      import 'knockon/elements/loading-button';
      import 'knockon/elements/text-input';
      import 'knockon/elements/modal-dialog';`,
  },
  { name: "The README's example, at first", pin: 58.4, code: readmeExample(), split: true },
  { name: 'dist/browser/ko.js', pin: 115.2, file: 'dist/browser/ko.js' },
];

/** The output that is loaded before any `import()`: the entry, and what it imports statically. */
function loadedAtFirst({ outputs }) {
  const paths = new Set([Object.keys(outputs).find((path) => outputs[path].entryPoint === '<stdin>')]);
  for (const path of paths) {
    for (const each of outputs[path].imports) if (each.kind === 'import-statement') paths.add(each.path);
  }
  return [...paths].map((path) => join(root, path));
}

/** The files of a bundle. If it is `split`, those that are fetched later are left out. */
async function bundle(code, split = false) {
  const { outputFiles, warnings, metafile } = await build({
    stdin: { contents: code, resolveDir: root },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    splitting: split,
    absWorkingDir: root,
    outdir: 'unwritten',
    metafile: true,
    write: false,
    logLevel: 'error',
  });
  // A define file missing from `sideEffects` would be dropped, and measure as nothing.
  const dropped = warnings.find(({ id, text }) => id === 'ignored-bare-import' && text.includes('define.js'));
  if (dropped) throw new Error(dropped.text);
  const first = loadedAtFirst(metafile);
  return outputFiles.filter(({ path }) => first.includes(path)).map(({ contents }) => contents);
}

const width = Math.max(...PINS.map(({ name }) => name.length));
for (const { name, pin, code, split, file } of PINS) {
  const files = file ? [readFileSync(join(root, file))] : await bundle(code, split);
  const size = files.reduce((sum, contents) => sum + gzipSync(contents, { level: 9 }).length, 0) / 1024;
  console.log(`${name.padEnd(width)}  ${size.toFixed(2).padStart(6)} KB, pinned at ${pin}`);
  if (Math.abs(size / pin - 1) > ROOM) {
    console.error(
      `  That is over ${ROOM * 100}% away. If it is meant, move the pin in scripts/build/size.mjs and say why in the commit.`,
    );
    process.exitCode = 1;
  }
}
