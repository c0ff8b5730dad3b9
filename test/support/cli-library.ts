// A library that needs no install: its node_modules lead to Knockon's source and to the tools of this checkout.
import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { launch } from 'puppeteer-core';
import { entryPoints } from '../../scripts/build/entry-points.mjs';
import { root } from '../../scripts/project.mjs';
import { launchOptions } from '../../scripts/test/engines/chromium.mjs';
import { folderWith } from './cli.js';

const TOOLS = ['esbuild', '@custom-elements-manifest/analyzer', '@open-wc/testing', 'lit'];

export const PACKAGE = { name: 'acme-ui', type: 'module', knockon: { prefix: 'acme', source: 'src' } };

/** A new folder with a library of these files. */
export function linkedLibrary(files = {}) {
  const exports = Array.from(entryPoints(), ([name, file]) => [name.replace('knockon', '.'), `./${file}`]);
  const folder = folderWith({
    'package.json': PACKAGE,
    'node_modules/knockon/package.json': {
      name: 'knockon',
      type: 'module',
      exports: Object.fromEntries(exports),
    },
    ...files,
  });
  const link = (target, path) => {
    mkdirSync(dirname(join(folder, 'node_modules', path)), { recursive: true });
    symlinkSync(join(root, target), join(folder, 'node_modules', path), 'junction');
  };
  for (const name of ['src', 'elements', 'adapters']) link(name, `knockon/${name}`);
  for (const name of TOOLS) link(`node_modules/${name}`, name);
  return folder;
}

/** A page in a new browser. `errors` grows with its exceptions and console errors, which include CSP violations. */
export async function openBrowser() {
  const browser = await launch({ ...(await launchOptions()), defaultViewport: { width: 1280, height: 800 } });
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(String(error)));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  return { page, errors, close: () => browser.close() };
}
