import { addClassProps, forLitPlugin } from './analyzer/classes.mjs';
import { addDefinition } from './analyzer/definitions.mjs';
import { inheritFromKnockon } from './analyzer/inheritance.mjs';
import { Sources } from './analyzer/sources.mjs';

/** @import ts from 'typescript' */
/** @import { ModuleDoc } from './analyzer/entries.mjs' */

/** Describes `components.register` definitions, `defineElement` calls and Knockon classes in a manifest. */
export function knockonPlugin() {
  /** @type {Sources} */
  let sources;
  return {
    name: 'knockon',

    /** @param {{ ts: typeof ts }} params */
    initialize({ ts }) {
      sources = new Sources(ts);
    },

    /** @param {{ node: ts.Node }} params */
    collectPhase({ node }) {
      sources.collect(node);
      forLitPlugin(sources, node);
    },

    /**
     * After every plugin has analyzed the module, so the order of plugins does not matter.
     *
     * @param {{ moduleDoc: ModuleDoc }} params
     */
    moduleLinkPhase({ moduleDoc }) {
      for (const node of sources.classesIn(moduleDoc.path)) addClassProps(sources, node, moduleDoc);
      for (const call of sources.callsIn(moduleDoc.path)) addDefinition(sources, call, moduleDoc);
    },

    /** @param {{ customElementsManifest: { modules: ModuleDoc[] } }} params */
    packageLinkPhase({ customElementsManifest }) {
      inheritFromKnockon(sources, customElementsManifest.modules);
    },
  };
}

export default knockonPlugin;
