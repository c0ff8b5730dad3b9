import type ts from 'typescript';
import { Catalog } from './catalog.js';
import { addDefinition } from './definitions.js';
import type { ModuleDoc } from './entries.js';
import { linkClasses } from './inheritance.js';
import { Packages } from './packages.js';
import { shieldAnalyzer } from './shields.js';
import { Sources } from './sources.js';

/** The public `AnalyzerPlugin` leaves these parameters untyped, so that its users need not install TypeScript. */
interface Plugin {
  name: string;
  initialize(params: { ts: typeof ts }): void;
  collectPhase(params: { node: ts.Node }): void;
  moduleLinkPhase(params: { moduleDoc: ModuleDoc }): void;
  packageLinkPhase(params: object): void;
}

/**
 * @param knockonEntry Only for Knockon's own manifest: the path of `knockon/element` among the analyzed files.
 * @param root The folder from which other packages are looked for.
 */
export function createPlugin(knockonEntry?: string, root: string = process.cwd()): Plugin {
  let catalog: Catalog;
  return {
    name: 'knockon',

    initialize({ ts }) {
      catalog = new Catalog(new Sources(ts, knockonEntry), new Packages(root));
    },

    collectPhase({ node }) {
      shieldAnalyzer(catalog.sources, node);
      catalog.sources.collect(node);
    },

    // This phase comes after every plugin has analyzed the module, so the order of plugins does not matter.
    moduleLinkPhase({ moduleDoc }) {
      catalog.addClasses(moduleDoc);
      for (const call of catalog.sources.callsIn(moduleDoc.path)) addDefinition(catalog, call, moduleDoc);
    },

    packageLinkPhase() {
      linkClasses(catalog);
    },
  };
}
