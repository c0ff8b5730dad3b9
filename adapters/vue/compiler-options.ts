import type { Transform } from './compiler/ast.js';
import { bindProperties, compileForBrowser } from './compiler/for-browser.js';
import { compileForServer } from './compiler/for-server.js';
import { takeModels } from './compiler/models.js';
import { compileSlots } from './compiler/slots.js';
import { isOurTag } from './tag-info.js';

const transform: Transform = (node, context) => {
  if (!('tag' in node) || !isOurTag(node.tag)) return;
  if (!context.inSSR) bindProperties(node);
  // A template that is compiled in the browser cannot import what the rest compiles to.
  if (!context.prefixIdentifiers) return;
  compileSlots(node, context);
  const models = takeModels(node, context);
  if (context.inSSR) compileForServer(node, models, context);
  else compileForBrowser(node, models, context);
};

/** Options for Vue's template compiler. They tell it our tags, and make `v-model` and `v-slot` work on them. */
export const compilerOptions: { isCustomElement: (tag: string) => boolean; nodeTransforms: Transform[] } = {
  isCustomElement: isOurTag,
  nodeTransforms: [transform],
};
