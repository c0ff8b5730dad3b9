// node scripts/build/site.mjs [--out folder]  writes demo/ as static files, into dist-site/ by default
//
// The demo's own modules stay one file each, so their relative URLs and their order hold. The packages and
// TypeScript files that they import are bundled into lib/, with shared chunks. Every URL is relative, so the site
// works from any path.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, resolve, sep } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import MagicString from 'magic-string';
import { parseAst } from 'rollup/parseAst';
import { root } from '../project.mjs';
import { browserBundles, entryPoints } from './entry-points.mjs';

const IMPORTS = ['ImportDeclaration', 'ImportExpression', 'ExportAllDeclaration', 'ExportNamedDeclaration'];
const QUOTED_PATH = /(?<=["'(])(?:\.\.\/|\/node_modules\/)[\w@./-]+\.\w+(?=["')])/g;
const SCRIPT_LINK = /(?<=<a\s[^>]*href="[\w./-]+\.js)(?=")/g;
const ESBUILD = { absWorkingDir: root, bundle: true, minify: true, target: 'es2022', logLevel: 'warning' };

const { values } = parseArgs({ options: { out: { type: 'string' } } });
const out = values.out ? resolve(values.out) : join(root, 'dist-site');

/** The names that the demo imports, and the files outside demo/ that it refers to. */
const packages = new Set();
const assets = new Set();

function write(file, contents) {
  mkdirSync(dirname(join(out, file)), { recursive: true });
  writeFileSync(join(out, file), contents);
}

const urlFrom = (file, target) => posix.relative(posix.dirname(file), target).replace(/^(?!\.)/, './');
const bundleOf = (path) => browserBundles.find(({ name }) => path === `dist/browser/${name}.js`);
const moduleName = (specifier) => specifier.replace(/\.[jt]s$/, '');

/** Some hosts refuse to serve a folder called node_modules. */
const assetName = (path) => `assets/${path.replace(/^node_modules\//, '')}`;

function* importedNames(node) {
  if (IMPORTS.includes(node.type) && typeof node.source?.value === 'string') yield node.source;
  for (const child of Object.values(node)) {
    if (child && typeof child === 'object') yield* importedNames(child);
  }
}

function linkPackages(file, code) {
  const linked = new MagicString(code);
  for (const { value, start, end } of importedNames(parseAst(code))) {
    const isSource = value.endsWith('.ts');
    if (/^[./]/.test(value) && !isSource) continue;
    const name = isSource ? posix.join('demo', file, '..', value) : value;
    packages.add(name);
    linked.update(start, end, `'${urlFrom(file, `lib/${moduleName(name)}.js`)}'`);
  }
  return linked.toString();
}

function linkAssets(file, text) {
  return text.replace(QUOTED_PATH, (url) => {
    const path = url.startsWith('/') ? url.slice(1) : posix.join('demo', file, '..', url);
    if (/^(demo|\.\.)\//.test(path) || !(bundleOf(path) || existsSync(join(root, path)))) return url;
    assets.add(path);
    return urlFrom(file, assetName(path));
  });
}

function copyDemoFile(file) {
  const contents = readFileSync(join(root, 'demo', file));
  const text = contents.toString();
  switch (posix.extname(file)) {
    case '.js':
      // The script as it was written, for pages that show it.
      write(`${file}.txt`, text);
      return write(file, linkAssets(file, linkPackages(file, text)));
    case '.html':
      return write(file, linkAssets(file, text).replace(SCRIPT_LINK, '.txt'));
    case '.css':
      return write(file, linkAssets(file, text));
    case '.mjs':
      // It runs in the dev server.
      return;
    default:
      return write(file, contents);
  }
}

async function copyAsset(path) {
  const bundle = bundleOf(path);
  if (bundle) {
    await build({
      ...ESBUILD,
      entryPoints: [bundle.source],
      format: bundle.format === 'es' ? 'esm' : bundle.format,
      ignoreAnnotations: true,
      outfile: join(out, assetName(path)),
    });
  } else {
    const contents = readFileSync(join(root, path));
    write(assetName(path), path.endsWith('.json') ? JSON.stringify(JSON.parse(contents)) : contents);
  }
}

function bundlePackages() {
  const sources = entryPoints();
  return build({
    ...ESBUILD,
    entryPoints: [...packages].map((name) => ({ in: sources.get(name) ?? name, out: moduleName(name) })),
    format: 'esm',
    splitting: true,
    chunkNames: 'chunks/[hash]',
    outdir: join(out, 'lib'),
  });
}

// Only the default folder is ours to empty.
if (!values.out) rmSync(out, { recursive: true, force: true });
else if (existsSync(out) && readdirSync(out).length) {
  console.error(`--out ${values.out}: the folder is not empty. Empty it, or name a new one.`);
  process.exit(2);
}

for (const file of readdirSync(join(root, 'demo'), { recursive: true }).sort()) {
  if (statSync(join(root, 'demo', file)).isFile()) copyDemoFile(file.replaceAll(sep, '/'));
}
await Promise.all([bundlePackages(), ...[...assets].map(copyAsset)]);
console.log(`The site is in ${out}`);
