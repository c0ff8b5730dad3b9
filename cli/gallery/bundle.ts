// Makes the gallery's scripts and stylesheets, with the library's own esbuild.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type * as Esbuild from 'esbuild';
import { pathFrom } from '../shared/files.js';
import type { Library } from '../shared/library.js';
import { importTool } from '../shared/tools.js';
import type { ElementExamples } from './find-examples.js';
import { EVERY_ELEMENT } from './library-plugin.js';

/** The content of each file of a gallery, by its path from the index's folder. */
export type Site = Record<string, string | Uint8Array>;

const BROWSER = fileURLToPath(new URL('browser', import.meta.url));

const ASSET_EXTENSIONS = '.avif .gif .jpeg .jpg .otf .png .svg .ttf .webp .woff .woff2'.split(' ');

const OPTIONS = {
  bundle: true,
  write: false,
  // No browser runs decorators yet, so they need a target that predates them.
  target: 'es2022',
  // A module is imported for the tag that it defines, whatever `sideEffects` says of it.
  ignoreAnnotations: true,
  logLevel: 'silent',
} as const;

export const importEsbuild = (library: Library): Promise<typeof Esbuild> =>
  importTool(library, 'esbuild', 'build the gallery');

/** What every page has, whether or not the library builds. */
export async function bundleFrame(library: Library, { live }: { live: boolean }): Promise<Site> {
  const esbuild = await importEsbuild(library);
  const contents = `import './frame.js'; ${live ? `import './live.js';` : ''}`;
  const { outputFiles } = await esbuild.build({
    ...OPTIONS,
    stdin: { contents, resolveDir: BROWSER },
    minify: true,
  });
  return {
    'gallery/frame.js': outputFiles[0].text,
    'gallery/frame.css': readFileSync(join(BROWSER, 'frame.css')),
    'gallery/icon.svg': readFileSync(join(BROWSER, 'icon.svg')),
  };
}

/** Supplies the script of each page, `page:<tag>`, and the scripts that its markup holds, `page:<tag>/<number>`. */
function pagesPlugin({ root }: Library, examples: ElementExamples[]): Esbuild.Plugin {
  const modules = new Map<string, Esbuild.OnLoadResult>();
  for (const { element, file, imports, inlineModules } of examples) {
    const resolveDir = file ? dirname(join(root, file)) : root;
    const specifiers = [EVERY_ELEMENT, ...imports];
    for (const [index, contents] of inlineModules.entries()) {
      modules.set(`${element.tag}/${index}`, { contents, resolveDir });
      specifiers.push(`page:${element.tag}/${index}`);
    }
    const contents = specifiers.map((specifier) => `import ${JSON.stringify(specifier)};`).join('\n');
    modules.set(element.tag, { contents, resolveDir });
  }
  return {
    name: 'pages',
    setup(build) {
      build.onResolve({ filter: /^page:/ }, ({ path }) => ({
        path: path.replace('page:', ''),
        namespace: 'page',
      }));
      build.onLoad({ filter: /./, namespace: 'page' }, ({ path }) => modules.get(path));
      // A URL from the root of a site names no file of the library's.
      build.onResolve({ filter: /^\// }, ({ kind }) =>
        kind === 'url-token' ? { external: true } : undefined,
      );
    },
  };
}

/** Makes `gallery/<tag>.js` for each element, and `gallery/theme.css` if the library has a theme. */
export async function bundleLibrary(
  library: Library,
  examples: ElementExamples[],
  libraryPlugin: Esbuild.Plugin,
  { development }: { development: boolean },
): Promise<{ site: Site; inputs: string[] }> {
  const { root } = library;
  const esbuild = await importEsbuild(library);
  const entryPoints = examples.map(({ element: { tag } }) => ({ in: `page:${tag}`, out: tag }));
  if (existsSync(join(root, 'theme.css'))) entryPoints.push({ in: './theme.css', out: 'theme' });

  try {
    const { outputFiles, metafile } = await esbuild.build({
      ...OPTIONS,
      absWorkingDir: root,
      entryPoints,
      outdir: 'gallery',
      format: 'esm',
      splitting: true,
      metafile: true,
      minify: !development,
      sourcemap: development,
      conditions: development ? ['development', 'module'] : undefined,
      // These are for the theme's `url()`. Unlike a data URL, a file passes a strict Content Security Policy.
      loader: Object.fromEntries(ASSET_EXTENSIONS.map((extension) => [extension, 'file'])),
      plugins: [pagesPlugin(library, examples), libraryPlugin],
    });
    return {
      site: Object.fromEntries(outputFiles.map(({ path, contents }) => [pathFrom(root, path), contents])),
      inputs: Object.keys(metafile.inputs).filter((path) => !/(^|\/)node_modules\/|^\w{2,}:/.test(path)),
    };
  } catch (cause) {
    const { errors } = cause as Partial<Esbuild.BuildFailure>;
    if (!errors) throw cause;
    const messages = await esbuild.formatMessages(errors, { kind: 'error' });
    throw new Error(messages.join('').trim(), { cause });
  }
}
