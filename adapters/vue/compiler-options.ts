import type { CompilerOptions as VueOptions } from 'vue/compiler-sfc';
import type { Transform } from './compiler/ast.js';
import { bindProperties, compileForBrowser, nameEvents } from './compiler/for-browser.js';
import { compileForServer } from './compiler/for-server.js';
import { takeModels } from './compiler/models.js';
import { compileSlots } from './compiler/slots.js';
import { compileStaticAttributes } from './compiler/static-attributes.js';
import type { Library } from './tag-info.js';

export interface CompilerOptions {
  isCustomElement: (tag: string) => boolean;
  nodeTransforms: Transform[];
}

/** Two libraries may have one tag, as two versions of a library do. The first to come to an element compiles it. */
const compiled = /* @__PURE__ */ new WeakSet<object>();

/** Makes the options that tell Vue's template compiler a library's tags. */
export function createCompilerOptions(library: Library): CompilerOptions {
  const { module, tags } = library;
  const isCustomElement = (tag: string): boolean => Object.hasOwn(tags, tag);
  const transform: Transform = (node, context) => {
    if (!('tag' in node) || !isCustomElement(node.tag) || compiled.has(node)) return;
    compiled.add(node);
    const info = tags[node.tag];
    compileStaticAttributes(node, info);
    if (!context.inSSR) {
      bindProperties(node, info);
      nameEvents(node, info);
    }
    // A template that is compiled in the browser cannot import what the rest compiles to.
    if (!context.prefixIdentifiers) return;
    compileSlots(node, library, context);
    const models = takeModels(node, info, context);
    if (context.inSSR) compileForServer(node, models, module, context);
    else compileForBrowser(node, models, module, context);
  };
  return { isCustomElement, nodeTransforms: [transform] };
}

/** Joins the options of several libraries, and any of your own. Of any other setting, the last one wins. */
export function mergeCompilerOptions(...all: VueOptions[]): CompilerOptions {
  return {
    ...all.reduce((merged, options) => ({ ...merged, ...options }), {}),
    isCustomElement: (tag) => all.some(({ isCustomElement }) => isCustomElement?.(tag)),
    nodeTransforms: [...new Set(all.flatMap(({ nodeTransforms = [] }) => nodeTransforms))],
  };
}
