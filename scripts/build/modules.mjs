// The two builds for bundlers. Each has one module for each source file, so that whole files can be left out.
import typescript from '@rollup/plugin-typescript';
import ts from 'typescript';
import { packageJson, root } from '../project.mjs';
import { finishDeclarations } from './declarations.mjs';
import { editorData } from './editor-data.mjs';
import { compiled, DEVELOPMENT, loadSourceMaps, write } from './rollup.mjs';
import { keepUseClient } from './use-client.mjs';

const dependencies = Object.keys({ ...packageJson.dependencies, ...packageJson.peerDependencies });

/** A name in `imports` stays as it is too, so that the user's tools choose the file by their conditions. */
const external = (id) =>
  id in packageJson.imports || dependencies.some((name) => id === name || id.startsWith(`${name}/`));

/** Every source file is an input, and so keeps all its exports. That lets the unit tests run on the builds too. */
function sourceFiles() {
  const { config } = ts.readConfigFile('tsconfig.build.json', ts.sys.readFile);
  return ts.parseJsonConfigFileContent(config, ts.sys, '.').fileNames;
}

/** Writes the source as plain JavaScript, and the declarations if they are wanted. */
export function buildDevelopment({ declarations }) {
  return write({
    input: sourceFiles(),
    external,
    // Rollup would take `DEV_MODE` for always true, and leave the production build nothing to turn off.
    treeshake: false,
    plugins: [
      typescript({
        tsconfig: 'tsconfig.build.json',
        declaration: declarations,
        // The plugin's default would override the inherited setting, and cannot read an `exports` map.
        module: 'nodenext',
        // Without this, the paths in the source maps climb one folder too far.
        sourceRoot: root,
      }),
      keepUseClient(),
      finishDeclarations(),
      editorData(),
    ],
    output: {
      dir: 'dist',
      preserveModules: true,
      preserveModulesRoot: '.',
      // The decorator helpers come from tslib, and npm would not publish them under dist/node_modules.
      entryFileNames: ({ name }) => `development/${name.includes('tslib') ? 'helpers' : '[name]'}.js`,
      sourcemap: true,
    },
  });
}

const devModeOff = {
  name: 'dev-mode-off',
  load: (id) =>
    id.replaceAll('\\', '/').endsWith(compiled('src/signals/dev-mode.ts'))
      ? 'export const DEV_MODE = false;'
      : null,
};

/** Writes the same modules without what stands behind `DEV_MODE`. */
export function buildProduction() {
  return write({
    input: sourceFiles().map(compiled),
    external,
    plugins: [devModeOff, loadSourceMaps, keepUseClient()],
    output: { dir: 'dist', preserveModules: true, preserveModulesRoot: DEVELOPMENT, sourcemap: true },
  });
}
