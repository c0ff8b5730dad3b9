import { readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { analyzeLibrary } from '../analyzer/analyze-library.js';
import { elementsOf } from '../generate/elements.js';
import { readManifest } from '../generate/manifest.js';
import type { Library } from '../shared/library.js';
import { bundleFrame, bundleLibrary, type Site } from './bundle.js';
import { EXAMPLES, findExamples } from './find-examples.js';
import { libraryPlugin } from './library-plugin.js';
import { elementPage } from './pages/element-page.js';
import { pageOf, type Frame } from './pages/frame.js';
import { indexPage } from './pages/index-page.js';

export interface Gallery {
  site: Site;
  /** The library's files that went into its scripts and styles, as paths from its folder. */
  inputs: string[];
  warnings: string[];
}

/**
 * Makes every file of a library's gallery, and writes nothing.
 *
 * @param version Given when it is being served. Its pages then load again once the server has another.
 */
export async function buildGallery(found: Library, version?: string): Promise<Gallery> {
  // esbuild follows links, and would take one file under two paths for two modules.
  const library = { ...found, root: realpathSync(found.root) };
  const manifest = library.settings.source ? await analyzeLibrary(library) : readManifest(library);
  const elements = elementsOf(manifest);
  const { examples, assets, warnings } = findExamples(library, elements);
  const plugin = await libraryPlugin(library, manifest, elements);
  const bundle = await bundleLibrary(library, examples, plugin, { development: !!version });

  const site: Site = {
    ...Object.fromEntries(assets.map((path) => [path, readFileSync(join(library.root, EXAMPLES, path))])),
    ...(await bundleFrame(library, { live: !!version })),
    ...bundle.site,
  };
  for (const { files } of examples) Object.assign(site, files);

  const frame: Frame = { library, elements, version, has: (path) => Object.hasOwn(site, path) };
  site['index.html'] = indexPage(frame);
  for (const each of examples) site[pageOf(each.element)] = elementPage(frame, each);
  return { site, inputs: bundle.inputs, warnings };
}
