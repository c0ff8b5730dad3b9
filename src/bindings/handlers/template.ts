import { isObservable, unwrap } from '../../signals/checks.js';
import { toContext } from '../core/context.js';
import { CONTROLS_DESCENDANTS, type BindingHandler } from '../core/handler.js';
import { hooks } from '../core/hooks.js';
import { domData } from '../dom/node-state.js';
import { emptyNode } from '../dom/virtual-elements.js';
import type { TemplateOptions } from '../templating/render.js';
import { anonymousTemplate, KEPT, templateFromNodes } from '../templating/sources.js';
import { TemplateView } from '../templating/template-view.js';

const VIEW = /* @__PURE__ */ Symbol();

function optionsFrom(given: unknown): TemplateOptions {
  const value = unwrap(given);
  if (typeof value === 'string' || typeof value === 'function') return { name: value } as TemplateOptions;
  if (value && typeof value === 'object') return value;
  throw new TypeError(`Expected the name of a template or an object of options, but got ${value}.`);
}

function usesNodes(options: TemplateOptions): boolean {
  return !options.name && 'nodes' in options;
}

function keepNodes(container: Node, { nodes }: TemplateOptions): void {
  if (isObservable(nodes)) throw new Error('The "nodes" option must be a plain, non-observable array.');
  domData.set(container, KEPT, templateFromNodes(nodes || []));
}

export const template: BindingHandler<unknown, Node> = {
  keepsTemplate: true,

  init(container, valueAccessor) {
    const options = optionsFrom(valueAccessor());
    if (usesNodes(options)) keepNodes(container, options);
    else if (!('name' in options)) domData.set(container, KEPT, anonymousTemplate(container));
    emptyNode(container);
    return CONTROLS_DESCENDANTS;
  },

  update(container, valueAccessor, _allBindings, viewModel, bindingContext) {
    const options = optionsFrom(valueAccessor());
    // Older plugins pass no context on.
    const context = toContext(bindingContext ?? viewModel);
    // The nodes have not been kept yet if the binding started with a name.
    if (usesNodes(options) && !domData.get(container, KEPT)) keepNodes(container, options);
    const name = 'name' in options && !usesNodes(options) ? options.name : container;
    const shows = (!('if' in options) || unwrap(options.if)) && !unwrap(options.ifnot) && name;

    let view = domData.get<TemplateView>(container, VIEW);
    if (!view) {
      view = new TemplateView(container);
      domData.set(container, VIEW, view);
    }
    if ('foreach' in options) {
      const items = (shows && options.foreach) || [];
      const render = hooks.replaced?.renderTemplateForEach;
      if (render) view.leaveTo(() => render(name, items, options, container, context));
      else view.showList(name, items, context, options);
    } else if (!shows) {
      view.clear();
    } else {
      const { data, as, noChildContext } = options;
      const inner =
        'data' in options
          ? context.createChildContext(data, { as, noChildContext, exportDependencies: true })
          : context;
      const render = hooks.replaced?.renderTemplate;
      if (render) view.leaveTo(() => render(name, inner, options, container));
      else view.show(name, inner, options);
    }
  },
};
