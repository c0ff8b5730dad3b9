import { binding } from '../../bindings/apply-bindings.js';
import { bindingEvent } from '../../bindings/apply/binding-event.js';
import { bindBetween } from '../../bindings/apply/walk.js';
import type { BindingContext } from '../../bindings/core/context.js';
import { peekState } from '../../bindings/dom/node-state.js';
import { isSlotRow } from '../../bindings/templating/authored.js';
import { Template } from '../../bindings/templating/template.js';
import { lightDomSupport } from '../view/light/light-dom.js';
import type { Markup } from '../view/view.js';
import { MarkupView } from './markup-view.js';
import { TemplateSlots } from './scoped-slots.js';
import { writtenParams } from './written-params.js';

/** Binds the children of `parent`, but for the rows of scoped slots, which are bound to their items. */
function bindAroundRows(parent: ParentNode, context: BindingContext): void {
  let previous: Node | null = null;
  for (const row of [...parent.children].filter(isSlotRow)) {
    bindBetween(parent, previous, row, context);
    previous = row;
  }
  bindBetween(parent, previous, null, context);
}

/** The binding engine, as the registry uses it. */
export const engine: Markup = {
  createTemplate: (nodes) => new Template(nodes),

  lightDom: lightDomSupport,

  createScopedSlots: (scope) => new TemplateSlots(scope),

  createView: (subject, container, outer) => new MarkupView(subject, container, outer),

  bindContent(node, holders, outer) {
    const isAwaited = peekState(node)?.completion;
    const context = isAwaited ? bindingEvent.startPossiblyAsyncContentBinding(node, outer) : outer;
    binding(() => holders.forEach((parent) => bindAroundRows(parent, context)));
  },

  writtenParams,
};
