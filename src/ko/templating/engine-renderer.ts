import { bindBetween } from '../../bindings/apply/walk.js';
import { hooks } from '../../bindings/core/hooks.js';
import type { Renderer, TemplateOptions } from '../../bindings/templating/render.js';
import { announceSlots } from '../../bindings/templating/template.js';
import {
  isPlainNative,
  nativeTemplateEngine,
  rendering,
  templateEngine,
  type TemplateEngine,
} from './engines.js';
import { memoization } from './memoization.js';
import { templateRewriting } from './rewriting.js';

let defaultEngine: TemplateEngine | undefined = nativeTemplateEngine.instance;

/** Sets the engine for every template that does not name its own. */
export function setTemplateEngine(engine: TemplateEngine | undefined): void {
  if (engine && !(engine instanceof templateEngine))
    throw new Error('templateEngine must inherit from ko.templateEngine');
  defaultEngine = engine;
}

export function engineFor(options: TemplateOptions): TemplateEngine {
  const engine = (options.templateEngine as TemplateEngine | undefined) || defaultEngine;
  if (!engine) throw new Error('Set a template engine before calling renderTemplate');
  return engine;
}

function nodesBetween(parent: Node, previous: Node | null, stop: Node | null): ChildNode[] {
  const nodes: ChildNode[] = [];
  let node = previous ? previous.nextSibling : parent.firstChild;
  for (; node && node !== stop; node = node.nextSibling) nodes.push(node);
  return nodes;
}

const askEngine: Renderer = (name, context, options, origin) => {
  const engine = engineFor(options);
  const template = name as string | Node;
  const owner = origin.ownerDocument ?? document;
  const outer = rendering.origin;
  let made: ArrayLike<Node>;
  rendering.origin = origin;
  try {
    templateRewriting.ensureTemplateIsRewritten(template, engine, owner);
    made = engine.renderTemplate(template, context, options, owner);
  } finally {
    rendering.origin = outer;
  }
  if (typeof made?.length !== 'number' || (made.length && typeof made[0]?.nodeType !== 'number')) {
    throw new Error('Template engine must return an array of DOM nodes');
  }
  const nodes = Array.from(made);

  return (parent, before) => {
    const previous = before ? before.previousSibling : parent.lastChild;
    for (const node of nodes) parent.insertBefore(node, before);
    // Memos go last, because what they render is bound already.
    (hooks.replaced?.bindRendered ?? bindBetween)(parent, previous, before, context);
    for (const node of nodesBetween(parent, previous, before))
      memoization.unmemoizeDomNodeAndDescendants(node, [context]);
    const rendered = nodesBetween(parent, previous, before);
    announceSlots(rendered, context);
    return rendered;
  };
};

export function engineRenderer(options: TemplateOptions): Renderer | undefined {
  return isPlainNative(engineFor(options)) ? undefined : askEngine;
}
