// Tests import the source by its paths. To test a build, each such import is led to what was built from that file.
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { root } from '../project.mjs';

/** Where each build keeps its modules. On `ko.js`, only the helpers of the tests need any. */
const FOLDERS = { development: 'dist/development', production: 'dist', 'ko.js': 'dist' };

export const BUILDS = ['source', ...Object.keys(FOLDERS)];

const KO_NAMESPACE = 'src/ko/index.ts';
const DEV_MODE = 'src/signals/dev-mode.ts';

const isProduct = (file) => /^(src|elements|adapters)\/.+(?<!\.test)\.ts$/.test(file);

/** The file that stands for `file` in a run on `build`. Both paths start at the root of the checkout. */
export function builtFile(build, file) {
  if (build === 'source' || !isProduct(file)) return file;
  if (build === 'ko.js' && file === KO_NAMESPACE) return 'test/support/ko-script.ts';
  // The script keeps the development warnings, so the tests have to expect them.
  if (build === 'ko.js' && file === DEV_MODE) return file;
  return `${FOLDERS[build]}/${file.replace(/\.ts$/, '.js')}`;
}

export function requireBuild(build) {
  if (build !== 'source' && !existsSync(join(root, 'dist/browser/ko.js')))
    throw new Error(`--build ${build}: there is no build. Run \`npm run build\` first.`);
}

/** @returns {import('@web/dev-server').Plugin} */
export function buildPlugin(build) {
  return {
    name: 'build',
    transformImport({ source, context }) {
      const file = posix.resolve(posix.dirname(context.path), source).slice(1);
      const built = builtFile(build, file);
      return built === file ? undefined : `/${built}`;
    },
  };
}
