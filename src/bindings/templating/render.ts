import { isObservable } from '../../signals/checks.js';
import { notifyBindingEvent } from '../apply/completion.js';
import type { BindingContext } from '../core/context.js';
import { hooks } from '../core/hooks.js';
import { discardNode } from '../dom/disposal.js';
import { emptyNode, endOf, parentFor } from '../dom/virtual-elements.js';
import type { ListOptions } from '../lists/list-view.js';
import { sourceNode, templateOf } from './sources.js';

/** The id of a template's element, the node itself, or an observable or a function that gives one. */
export type TemplateName = string | Node | ((data: never, context: BindingContext) => string | Node);

export interface TemplateOptions extends ListOptions {
  name?: TemplateName | null;
  /** The markup, when there is no name. These nodes are taken out of their parent. */
  nodes?: ArrayLike<Node> | null;
  data?: unknown;
  if?: unknown;
  ifnot?: unknown;
  foreach?: unknown;
  /** The engine to use in place of the default one, under `knockon/ko`. */
  templateEngine?: unknown;
  /** For the engine to read. */
  templateOptions?: unknown;
}

/** Puts a template's output into `parent`, binds it, and returns its top-level nodes. */
export type Output = (parent: Node, before: Node | null) => ChildNode[];

/** Prepares a template's output without touching the page. The observables that it reads cause a new render. */
export type Renderer = (
  name: unknown,
  context: BindingContext,
  options: TemplateOptions,
  origin: Node,
) => Output;

export const stampMarkup: Renderer = (name, context, _options, origin) => {
  const template = templateOf(sourceNode(name, origin));
  return (parent, before) => template.render(parent, before, context);
};

export function rendererFor(options: TemplateOptions): Renderer {
  if (options.templateEngine && !hooks.templateRendererFor) {
    throw new Error('The "templateEngine" option needs knockon/ko, which has the template engines.');
  }
  return (hooks.templateRendererFor?.(options) as Renderer | undefined) ?? stampMarkup;
}

export function resolveName(name: unknown, data: unknown, context: BindingContext): unknown {
  if (isObservable(name)) return name();
  return typeof name === 'function' ? name(data, context) : name;
}

export function afterRender(nodes: ChildNode[], context: BindingContext, options: TemplateOptions): void {
  options.afterRender?.call(null, nodes, context[options.as || '$data']);
}

export function replaceContent(
  container: Node,
  output: Output,
  context: BindingContext,
  options: TemplateOptions,
): void {
  emptyNode(container);
  afterRender(output(parentFor(container), endOf(container)), context, options);
  notifyBindingEvent(container, 'childrenComplete');
}

/** Puts `output` where the last of `old` is, and removes them all. */
export function replaceNodes(old: Node[], output: Output): ChildNode[] {
  const { parentNode, nextSibling } = old[old.length - 1];
  old.forEach(discardNode);
  return output(parentNode as Node, nextSibling);
}
