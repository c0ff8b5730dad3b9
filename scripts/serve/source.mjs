import { join } from 'node:path';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { entryPoints } from '../build/entry-points.mjs';
import { root } from '../project.mjs';
import { bundlesPlugin } from './bundles.mjs';
import { LOOPBACK, loopbackOnlyPlugin } from './loopback.mjs';

/** Resolves `knockon/…` to its source. Imports are rewritten because a strict CSP forbids an import map. */
function publicNamesPlugin() {
  return {
    name: 'public-names',
    resolveImport({ source }) {
      const file = source.startsWith('knockon') && entryPoints().get(source);
      return file ? `/${file}` : undefined;
    },
  };
}

/**
 * The settings that the dev server and the test runner share, to serve the TypeScript source unbuilt.
 * `development` chooses that build of the dependencies.
 */
export function serveSource({ bundlesFromSource = true, development = true } = {}) {
  return {
    rootDir: root,
    hostname: LOOPBACK,
    nodeResolve: { exportConditions: development ? ['browser', 'development'] : ['browser'] },
    plugins: [
      loopbackOnlyPlugin(),
      publicNamesPlugin(),
      ...(bundlesFromSource ? [bundlesPlugin()] : []),
      esbuildPlugin({
        ts: true,
        // No browser runs decorators yet, so they need a target that predates them.
        target: 'es2022',
        tsconfig: join(root, 'tsconfig.json'),
        // Naming a target would otherwise recompile every dependency and bundle too.
        loaders: { '.js': undefined },
      }),
    ],
  };
}
