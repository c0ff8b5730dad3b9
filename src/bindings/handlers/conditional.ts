import { unwrap } from '../../signals/checks.js';
import { detached } from '../../signals/context.js';
import { bindingEvent } from '../apply/binding-event.js';
import { notifyBindingEvent } from '../apply/completion.js';
import { nodeEffect } from '../apply/node-effect.js';
import type { BindingContext, ChildContextOptions } from '../core/context.js';
import { CONTROLS_DESCENDANTS, type AllBindings, type BindingHandler } from '../core/handler.js';
import { emptyNode } from '../dom/virtual-elements.js';
import { bindContent } from '../templating/bind-content.js';
import { Template } from '../templating/template.js';

/** The content of an `if` or a `with`. The first time, the existing nodes are bound in place and not copied. */
class ConditionalContent {
  readonly #container: Node;
  readonly #template: Template;
  readonly #allBindings: AllBindings;
  #inPlace: boolean;

  constructor(container: Node, allBindings: AllBindings) {
    this.#container = container;
    this.#allBindings = allBindings;
    const { template, inPlace } = Template.of(container);
    this.#template = template;
    this.#inPlace = inPlace;
  }

  /** Replaces the content with a copy that is bound to `context`, or with nothing. */
  show(outer: BindingContext, context: BindingContext | undefined): void {
    const container = this.#container;
    const inPlace = this.#inPlace;
    const waitsForRender = this.#allBindings.get('completeOn') === 'render';
    this.#inPlace = false;
    if (waitsForRender || this.#allBindings.has('descendantsComplete')) {
      const waiting = bindingEvent.startPossiblyAsyncContentBinding(container, context ?? outer);
      context &&= waiting;
    }
    if (context && inPlace) {
      bindContent(container, context);
      return;
    }
    emptyNode(container);
    if (context) this.#template.fill(container, context);
    else if (!waitsForRender) notifyBindingEvent(container, 'childrenComplete');
  }
}

function conditional(wanted: boolean): BindingHandler<unknown, Node> {
  return {
    keepsTemplate: true,
    init(container, valueAccessor, allBindings, _viewModel, context) {
      const content = new ConditionalContent(container, allBindings);
      let shown: boolean | undefined;
      nodeEffect(container, () => {
        const shows = !!unwrap(valueAccessor()) === wanted;
        if (shows === shown) return;
        shown = shows;
        detached(() => content.show(context, shows ? context : undefined));
      });
      return CONTROLS_DESCENDANTS;
    },
  };
}

export const ifHandler = /* @__PURE__ */ conditional(true);
export const ifnot = /* @__PURE__ */ conditional(false);

export function aliasOptions(allBindings: AllBindings): ChildContextOptions {
  return { as: allBindings.get('as'), noChildContext: allBindings.get('noChildContext') };
}

export const withHandler: BindingHandler<unknown, Node> = {
  keepsTemplate: true,
  init(container, valueAccessor, allBindings, _viewModel, context) {
    const content = new ConditionalContent(container, allBindings);
    const options = aliasOptions(allBindings);
    // With only a name for the value, the content stays and its bindings follow that name.
    const rendersEachValue = !(options.as && options.noChildContext);
    let shown: boolean | undefined;
    nodeEffect(container, () => {
      const given = valueAccessor();
      const value = unwrap(given);
      if (!rendersEachValue && !!value === shown) return;
      shown = !!value;
      let data: unknown = valueAccessor;
      if (typeof value === 'function') data = value;
      else if (rendersEachValue) data = (): unknown => given;
      const inner = value
        ? context.createChildContext(data, { ...options, exportDependencies: rendersEachValue })
        : undefined;
      detached(() => content.show(context, inner));
    });
    return CONTROLS_DESCENDANTS;
  },
};
