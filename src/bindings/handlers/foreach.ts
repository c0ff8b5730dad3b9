import { unwrap } from '../../signals/checks.js';
import { CONTROLS_DESCENDANTS, type BindingHandler } from '../core/handler.js';
import { domData } from '../dom/node-state.js';
import { emptyNode } from '../dom/virtual-elements.js';
import { afterRow, ListView, rowContext, type ListOptions } from '../lists/list-view.js';
import { Template } from '../templating/template.js';

const LIST = /* @__PURE__ */ Symbol();

interface List {
  template: Template;
  view: ListView;
}

function listOf(container: Node): List {
  let list = domData.get<List>(container, LIST);
  if (!list) {
    list = { template: Template.of(container).template, view: new ListView(container) };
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
    const isOptions = !!value && typeof value.length !== 'number' && !(Symbol.iterator in Object(value));
    const settings = isOptions ? value : {};
    const { template, view } = listOf(container);
    view.show(isOptions ? value.data : given, settings, (row, parent, before) =>
      afterRow(template.render(parent, before, rowContext(context, row, settings)), row, settings),
    );
  },
};
