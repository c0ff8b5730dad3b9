import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { build } from 'esbuild';
import { launch } from 'puppeteer-core';
import { root } from '../../scripts/project.mjs';
import { LOOPBACK } from '../../scripts/serve/loopback.mjs';
import { launchOptions } from '../../scripts/test/engines/chromium.mjs';

/** A page that is isolated gets a finer clock. */
const ISOLATED = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

/** Finds `knockon/…` in the built package, which the package.json of this folder would hide. */
const builtPackage = {
  name: 'built-package',
  setup({ onResolve, resolve }) {
    onResolve({ filter: /^knockon/ }, ({ path, kind, pluginData }) =>
      pluginData ? undefined : resolve(path, { kind, resolveDir: root, pluginData: 'from the root' }),
    );
  },
};

async function bundle(module, minify) {
  const { outputFiles } = await build({
    stdin: {
      contents: `import tasks from './${module}'; import { expose } from './lib/page.js'; expose(tasks);`,
      resolveDir: join(root, 'bench'),
    },
    plugins: [builtPackage],
    bundle: true,
    minify,
    format: 'esm',
    target: 'es2022',
    write: false,
  });
  return outputFiles[0].text;
}

/** A browser, and a server on loopback for the production bundles that it is to run. */
export async function openLab() {
  const scripts = new Map();
  const server = createServer(({ url }, response) => {
    const script = scripts.get(url);
    response.writeHead(200, {
      ...ISOLATED,
      'Content-Type': `text/${script ? 'javascript' : 'html'}; charset=utf-8`,
    });
    response.end(script ?? `<!doctype html><script type="module" src="${url}.js"></script><main></main>`);
  });
  await once(server.listen(0, LOOPBACK), 'listening');
  const browser = await launch({ ...(await launchOptions()), protocolTimeout: 600_000 });

  return {
    version: () => browser.version(),

    /** Opens a page, in a process of its own, that offers the tasks of bench/<name>.js. */
    async open(name, minify) {
      scripts.set(`/${name}.js`, await bundle(`${name}.js`, minify));
      const page = await (await browser.createBrowserContext()).newPage();
      page.on('pageerror', (error) => console.error(`${name}: ${error}`));
      await page.goto(`http://${LOOPBACK}:${server.address().port}/${name}`);
      return page;
    },

    async close() {
      await browser.close();
      server.close();
    },
  };
}
