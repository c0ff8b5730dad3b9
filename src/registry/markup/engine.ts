import { binding } from '../../bindings/apply-bindings.js';
import { bindingEvent } from '../../bindings/apply/binding-event.js';
import { bindBetween } from '../../bindings/apply/walk.js';
import { toContext } from '../../bindings/core/context.js';
import { peekState } from '../../bindings/dom/node-state.js';
import { evaluateParams, namesVariables } from '../../bindings/parsing/params.js';
import { paramsText } from '../../bindings/parsing/provider.js';
import { Template } from '../../bindings/templating/template.js';
import type { Markup } from '../view/view.js';
import { MarkupView } from './markup-view.js';

/** The binding engine, as the registry uses it. */
export const engine: Markup = {
  createTemplate: (nodes) => new Template(nodes),

  createView: (subject, container, outer) => new MarkupView(subject, container, outer),

  bindContent(node, holders, outer) {
    const isAwaited = peekState(node)?.completion;
    const context = isAwaited ? bindingEvent.startPossiblyAsyncContentBinding(node, outer) : outer;
    binding(() => holders.forEach((parent) => bindBetween(parent, null, null, context)));
  },

  constantParams(element, name) {
    const text = paramsText(element, name);
    return namesVariables(text, element) ? undefined : evaluateParams(text, toContext(undefined), element);
  },

  paramsIn: (element, name, data) => evaluateParams(paramsText(element, name), toContext(data), element),
};
