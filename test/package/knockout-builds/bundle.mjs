// Each function bundles a file of app/ as `<out>/main.js`, with the aliases that the manual gives.
import { resolve } from 'node:path';
import alias from '@rollup/plugin-alias';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import * as esbuild from 'esbuild';
import { rollup } from 'rollup';
import * as vite from 'vite';
import webpack from 'webpack';

const root = import.meta.dirname;

function viteConfig({ aliases, out }) {
  return {
    root,
    configFile: false,
    logLevel: 'silent',
    cacheDir: `${out}/cache`,
    resolve: { alias: aliases },
  };
}

export function viteServer({ entry, server, ...options }) {
  return vite.createServer({ ...viteConfig(options), server, optimizeDeps: { entries: [entry] } });
}

export const bundlers = {
  async webpack({ entry, out, aliases, mode }) {
    const config = {
      mode,
      entry,
      context: root,
      devtool: false,
      performance: false,
      output: { path: out },
      optimization: { minimize: false },
      resolve: { alias: aliases },
      plugins: [new webpack.ProvidePlugin({ provided: 'knockout' })],
    };
    const stats = await new Promise((done, fail) => {
      webpack(config, (error, result) => (error ? fail(error) : done(result)));
    });
    if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString('errors-warnings'));
  },

  async esbuild({ entry, out, aliases, mode }) {
    await esbuild.build({
      absWorkingDir: root,
      entryPoints: [entry],
      outfile: `${out}/main.js`,
      bundle: true,
      format: 'esm',
      logLevel: 'silent',
      alias: aliases,
      conditions: mode === 'development' ? [mode] : undefined,
    });
  },

  async Vite({ entry, ...options }) {
    const rolldownOptions = { input: entry, output: { entryFileNames: 'main.js' } };
    await vite.build({
      ...viteConfig(options),
      build: { outDir: options.out, minify: false, rolldownOptions },
    });
  },

  async Rollup({ entry, out, aliases }) {
    const plugins = [alias({ entries: aliases }), nodeResolve({ browser: true, rootDir: root }), commonjs()];
    const bundle = await rollup({ input: resolve(entry), plugins, treeshake: false, onwarn() {} });
    await bundle.write({ file: `${out}/main.js`, inlineDynamicImports: true });
  },
};
