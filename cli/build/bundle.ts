import { posix } from 'node:path';
import type * as Esbuild from 'esbuild';
import { pathFrom, type Files } from '../shared/files.js';
import type { Library } from '../shared/library.js';
import { importTool } from '../shared/tools.js';

/** A package that is linked, or in pnpm's store, has a path that tells of the machine that built it. */
function withPortableSources(map: string): string {
  const json = JSON.parse(map) as { sources: string[] };
  const sources = json.sources.map((path) => {
    const installed = path.lastIndexOf('node_modules/');
    if (installed >= 0) return `../${path.slice(installed)}`;
    return /^\.\.\/(?!\.\.\/)/.test(path) ? path : `../linked/${posix.basename(path)}`;
  });
  return JSON.stringify({ ...json, sources });
}

/** One minified module that holds the entry and all that it imports, and its source map. */
export async function bundle(library: Library, entry: string, outfile: string): Promise<Files> {
  const { root } = library;
  const esbuild = await importTool<typeof Esbuild>(library, 'esbuild', 'make the bundle for a script tag');
  const { outputFiles } = await esbuild.build({
    absWorkingDir: root,
    entryPoints: [`./${entry}`],
    outfile,
    bundle: true,
    format: 'esm',
    target: 'es2022',
    minify: true,
    sourcemap: true,
    write: false,
    logLevel: 'silent',
  });
  return Object.fromEntries(
    outputFiles.map(({ path, text }) => [
      pathFrom(root, path),
      path.endsWith('.map') ? withPortableSources(text) : text,
    ]),
  );
}
