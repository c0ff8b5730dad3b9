// Builds dist/angular. Angular's compiler has to write the directives, in the partial form that an
// application's own version of Angular then links.
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, posix, sep } from 'node:path';
import { promisify } from 'node:util';
import { root } from '../project.mjs';

const NGC = join(root, 'node_modules/@angular/compiler-cli/bundles/src/bin/ngc.js');
const SOURCE = 'adapters/angular';
const TARGET = 'angular';

/**
 * Leads each import from outside the adapter to what the main build has made of that file, so that no module is
 * there twice. Code goes through the `imports` of package.json, which choose the development or the production build.
 */
function useMainBuild(code, file) {
  const folder = posix.dirname(file);
  return code.replace(/(?<=(?:from |import |import\()['"])\.\.\/[^'"]+/g, (path) => {
    const source = posix.join(SOURCE, folder, path);
    if (source.startsWith(`${SOURCE}/`)) return path;
    return file.endsWith('.d.ts') ? posix.relative(posix.join(TARGET, folder), source) : `#modules/${source}`;
  });
}

/** Each source file stays a module of its own, so that a bundler can leave out a tag or load it with a route. */
export async function buildAngular() {
  const temporary = mkdtempSync(join(tmpdir(), 'knockon-angular-'));
  try {
    const project = join(root, SOURCE, 'tsconfig.json');
    await promisify(execFile)(process.execPath, [NGC, '--project', project, '--outDir', temporary]);
    const compiled = join(temporary, SOURCE);
    const files = readdirSync(compiled, { recursive: true }).filter((name) => /\.[jt]s$/.test(name));
    for (const file of files) {
      const target = join(root, 'dist', TARGET, file);
      mkdirSync(dirname(target), { recursive: true });
      const code = readFileSync(join(compiled, file), 'utf8');
      writeFileSync(target, useMainBuild(code, file.replaceAll(sep, '/')));
    }
  } finally {
    rmSync(temporary, { recursive: true, force: true });
  }
}
