// Builds dist/angular. Angular's compiler has to write the directives, in the partial form that an
// application's own version of Angular then links.
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { packageJson, root } from '../project.mjs';
import { write } from './rollup.mjs';

const NGC = join(root, 'node_modules/@angular/compiler-cli/bundles/src/bin/ngc.js');
const PROJECT = join(root, 'adapters/angular/tsconfig.json');
const target = join(root, 'dist/angular');

/** Imports the rest of the package by its public names, so that no module is there twice. */
function usePublicNames(code, file) {
  return code.replace(/(?<=['"])\.\.\/[^'"]+/g, (path) => {
    // What the adapters share has no state, and goes into the bundle.
    if (file.endsWith('.js') && path.startsWith('../shared/')) return path;
    const [, layer] = /^\.\.\/\.\.\/src\/(\w+)\/index\.js$/.exec(path) ?? [];
    if (!packageJson.exports[`./${layer}`])
      throw new Error(`${file} imports ${path}, which is no entry point.`);
    return `${packageJson.name}/${layer}`;
  });
}

export async function buildAngular() {
  const temporary = mkdtempSync(join(tmpdir(), 'knockon-angular-'));
  try {
    await promisify(execFile)(process.execPath, [NGC, '--project', PROJECT, '--outDir', temporary]);
    const compiled = join(temporary, 'adapters/angular');
    mkdirSync(target, { recursive: true });
    for (const file of readdirSync(compiled).filter((name) => name !== 'generated')) {
      const code = usePublicNames(readFileSync(join(compiled, file), 'utf8'), file);
      writeFileSync(join(file.endsWith('.d.ts') ? target : compiled, file), code);
    }
    await write({
      input: join(compiled, 'index.js'),
      external: /^(@angular|knockon)\//,
      output: { file: join(target, 'index.js') },
    });
  } finally {
    rmSync(temporary, { recursive: true, force: true });
  }
}
