import { basename } from 'node:path';
import { build } from 'esbuild';
import { entryPoints } from '../../scripts/build/entry-points.mjs';
import config from '../../web-dev-server.config.mjs';

export const POLICY =
  "default-src 'self'; script-src 'self'; style-src 'self'; require-trusted-types-for 'script'; " +
  'trusted-types knockon lit-html';

export const BLANK = '/blank.html';

const fileOf = (name) => name.replaceAll('/', '-');

/** Where a page finds an entry point such as `knockon/elements`. */
export const urlOf = (name) => `/built/${fileOf(name)}.js`;

const entries = new Map(
  [...entryPoints()].filter(([, source]) => !/^adapters\/(react|vue|svelte)\//.test(source)),
);

// One build for all pages, which would otherwise each fetch some hundreds of modules.
const { outputFiles } = await build({
  entryPoints: [...entries].map(([name, source]) => ({ in: source, out: fileOf(name) })),
  outdir: 'built',
  format: 'esm',
  target: 'es2022',
  bundle: true,
  splitting: true,
  ignoreAnnotations: true,
  write: false,
});
const files = new Map([
  [BLANK, '<!doctype html><html lang="en"><title>Blank</title><body>'],
  ...outputFiles.map(({ path, text }): [string, string] => [`/built/${basename(path)}`, text]),
]);

function sendPolicy(context, next) {
  const { path } = context;
  context.set('Content-Security-Policy', POLICY);
  if (!files.has(path)) return next();
  context.set('Cache-Control', 'max-age=3600');
  Object.assign(context, { type: path === BLANK ? 'html' : 'js', body: files.get(path) });
}

const builtEntries = {
  name: 'built-entries',
  resolveImport: ({ source }) => (entries.has(source) ? urlOf(source) : undefined),
};

/** The dev server's settings for sending the policy with every answer. */
export const policyServer = {
  middleware: [sendPolicy, ...config.middleware],
  plugins: [builtEntries, ...config.plugins],
};
