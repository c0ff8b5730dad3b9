import { join } from 'node:path';
import { build } from 'esbuild';
import { browserBundles } from '../build/entry-points.mjs';
import { root } from '../project.mjs';

/** Serves dist/browser/ from the source, so that a page with a plain script tag needs no build. */
export function bundlesPlugin() {
  return {
    name: 'browser-bundles',
    async serve({ path }) {
      const bundle = browserBundles.find(({ name }) => path === `/dist/browser/${name}.js`);
      if (!bundle) return undefined;
      const { outputFiles } = await build({
        entryPoints: [join(root, bundle.source)],
        format: bundle.format === 'es' ? 'esm' : bundle.format,
        target: 'es2022',
        bundle: true,
        // `sideEffects` in package.json speaks of the built files.
        ignoreAnnotations: true,
        sourcemap: 'inline',
        write: false,
      });
      return outputFiles[0].text;
    },
  };
}
