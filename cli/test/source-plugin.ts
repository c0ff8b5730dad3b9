import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { TestRunnerPlugin } from '@web/test-runner';
import type * as Esbuild from 'esbuild';

/** Installed packages are served as they are. The runner gives a linked one a path that starts with `/__`. */
const isOwnModule = (path: string): boolean =>
  /\.m?[jt]s$/.test(path) && !/^\/__|\/node_modules\//.test(path);

/** Has the test runner serve a library's modules compiled, by the rules of its tsconfig.json. */
export function sourcePlugin(root: string, esbuild: typeof Esbuild): TestRunnerPlugin {
  const fileAt = (path: string): string => join(root, decodeURIComponent(path));
  return {
    name: 'knockon-source',

    resolveMimeType: ({ path }) => (isOwnModule(path) ? 'js' : undefined),

    /** An import names the file that the build will write, `.js`, where the source is `.ts`. */
    resolveImport({ source, context }) {
      if (!source.startsWith('.') || !isOwnModule(context.path)) return undefined;
      const inTypeScript = source.replace(/js$/, 'ts');
      return existsSync(resolve(dirname(fileAt(context.path)), inTypeScript)) ? inTypeScript : undefined;
    },

    async transform({ path }) {
      if (!isOwnModule(path) || !existsSync(fileAt(path))) return undefined;
      try {
        const { outputFiles } = await esbuild.build({
          absWorkingDir: root,
          entryPoints: [fileAt(path)],
          outdir: dirname(fileAt(path)),
          allowOverwrite: true,
          write: false,
          // No browser runs decorators yet, so they need a target that predates them.
          target: 'es2022',
          supported: { 'import-attributes': true },
          sourcemap: 'inline',
          logLevel: 'silent',
        });
        return outputFiles[0].text;
      } catch (error) {
        // Under this name, the runner prints the message, which has the file and line, without a stack.
        throw Object.assign(error as Error, { name: 'PluginError' });
      }
    },
  };
}
