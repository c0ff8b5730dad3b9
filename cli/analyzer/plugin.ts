import type ts from 'typescript';
import { addClassProps, shieldLitPlugin } from './classes.js';
import { addDefinition } from './definitions.js';
import type { ModuleDoc } from './entries.js';
import { inheritFromKnockon } from './inheritance.js';
import { Sources } from './sources.js';

/** The public `AnalyzerPlugin` leaves these parameters untyped, so that its users need not install TypeScript. */
interface Plugin {
  name: string;
  initialize(params: { ts: typeof ts }): void;
  collectPhase(params: { node: ts.Node }): void;
  moduleLinkPhase(params: { moduleDoc: ModuleDoc }): void;
  packageLinkPhase(params: { customElementsManifest: { modules: ModuleDoc[] } }): void;
}

/** @param knockonEntry Only for Knockon's own manifest: the path of `knockon/element` among the analyzed files. */
export function createPlugin(knockonEntry?: string): Plugin {
  let sources: Sources;
  return {
    name: 'knockon',

    initialize({ ts }) {
      sources = new Sources(ts, knockonEntry);
    },

    collectPhase({ node }) {
      sources.collect(node);
      shieldLitPlugin(sources, node);
    },

    // This phase comes after every plugin has analyzed the module, so the order of plugins does not matter.
    moduleLinkPhase({ moduleDoc }) {
      for (const node of sources.classesIn(moduleDoc.path)) addClassProps(sources, node, moduleDoc);
      for (const call of sources.callsIn(moduleDoc.path)) addDefinition(sources, call, moduleDoc);
    },

    packageLinkPhase({ customElementsManifest }) {
      inheritFromKnockon(sources, customElementsManifest.modules);
    },
  };
}
