import { unwrap } from '../../signals/checks.js';
import { CONTROLS_DESCENDANTS, type BindingHandler } from '../core/handler.js';
import { domData } from '../dom/node-state.js';
import { emptyNode } from '../dom/virtual-elements.js';
import { afterRow, ListView, rowContext, type ListOptions } from '../lists/list-view.js';
import { KEPT } from '../templating/sources.js';
import { Template } from '../templating/template.js';

const LIST = /* @__PURE__ */ Symbol();

interface List {
  template: Template;
  view: ListView;
  /** What the binding last took for the items themselves. */
  source?: unknown;
}

function listOf(container: Node): List {
  let list = domData.get<List>(container, LIST);
  if (!list) {
    // Plugins pair the `init` of this handler or of `template` with the `update` of the other.
    const kept = domData.get(container, KEPT);
    const template = kept instanceof Template ? kept : Template.of(container).template;
    domData.set(container, KEPT, template);
    list = { template, view: new ListView(container) };
    emptyNode(container);
    domData.set(container, LIST, list);
  }
  return list;
}

export const foreach: BindingHandler<unknown, Node> = {
  keepsTemplate: true,

  init(container) {
    listOf(container);
    return CONTROLS_DESCENDANTS;
  },

  update(container, valueAccessor, _allBindings, _viewModel, context) {
    const given = valueAccessor();
    const value = unwrap(given) as (ListOptions & { data?: unknown; length?: unknown }) | null | undefined;
    const list = listOf(container);
    const isList = !value || typeof value.length === 'number' || Symbol.iterator in Object(value);
    // An observable that began by holding the items still does so when it is given a single one.
    const isOptions = !isList && (given !== list.source || 'data' in Object(value));
    list.source = isOptions ? undefined : given;
    const settings = isOptions ? value : {};
    const { template, view } = list;
    view.show(isOptions ? value.data : given, settings, (row, parent, before) =>
      afterRow(template.render(parent, before, rowContext(context, row, settings)), row, settings),
    );
  },
};
