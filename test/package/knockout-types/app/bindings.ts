import * as ko from 'knockout';

interface Tip {
  text: ko.MaybeObservable<string>;
}

declare module 'knockout' {
  interface BindingHandlers {
    tip: ko.BindingHandler<Tip>;
    fade: { update(element: HTMLElement, valueAccessor: () => boolean): void };
  }
  interface BindingContext<T> {
    $route?: string;
  }
}

ko.bindingHandlers.tip = {
  after: ['attr'],
  options: { delay: 1 },
  init(element, valueAccessor, allBindings, viewModel, context) {
    element.title = ko.unwrap(valueAccessor().text) + allBindings.get('suffix').trim() + allBindings().other;
    viewModel.shown(
      context.$parent.id,
      context.$root.id,
      context.$parents[1].id,
      context.$index?.(),
      context.custom.x,
    );
    ko.utils.domNodeDisposal.addDisposeCallback(element, () => element.tooltip('destroy'));
    ko.utils.registerEventHandler(element, 'click', (event) => event.preventDefault());
    const inner = context.createChildContext(viewModel, 'tip', (child) =>
      ko.utils.extend(child, { level: 1 }),
    );
    ko.applyBindingsToDescendants(
      inner.extend({ $route: '/' }).extend((self: ko.BindingContext) => ({ data: self.$data })),
      element,
    );
    return { controlsDescendantBindings: true };
  },
};
ko.bindingHandlers.fade = {
  update: (element, valueAccessor) => element.toggleAttribute('hidden', !valueAccessor()),
};
ko.bindingHandlers['money'] = {
  init: (
    element: HTMLInputElement,
    valueAccessor: () => ko.Observable<number>,
    allBindings: ko.AllBindings,
  ) => ko.bindingHandlers.value.init(element, valueAccessor, allBindings),
  update(element, valueAccessor) {
    ko.bindingHandlers.text.update(element, () => valueAccessor()().toFixed(2));
    ko.applyBindingsToNode(element, { css: { debt: valueAccessor()() < 0 } }, null);
  },
  preprocess: (value, name, addBinding) => addBinding('attr', `{ title: ${value ?? name} }`),
};

export class Reverse implements ko.BindingHandler {
  init(node: Comment): ko.BindingHandlerControlsDescendant {
    const first: Node = ko.virtualElements.firstChild(node);
    ko.virtualElements.insertAfter(node, first, ko.virtualElements.nextSibling(first));
    ko.virtualElements.setDomNodeChildren(node, ko.virtualElements.childNodes(node).reverse());
    return ko.bindingHandlers.html.init();
  }
}
ko.bindingHandlers.reverse = new Reverse();
ko.virtualElements.allowedBindings.reverse = true;
ko.expressionRewriting._twoWayBindings.money = true;

const click = ko.bindingHandlers.click.init;
ko.bindingHandlers.click.init = (element, valueAccessor, allBindings, viewModel, context) =>
  click(element, () => valueAccessor().bind(viewModel), allBindings, viewModel, context);

class Provider extends ko.bindingProvider {
  override getBindingAccessors(node: Node, context: ko.BindingContext): ko.BindingAccessors {
    const pairs: ko.expressionRewriting.KeyValue[] = ko.expressionRewriting.parseObjectLiteral(
      this.getBindingsString(node),
    );
    return pairs.length ? super.getBindingAccessors(node, context) : {};
  }
  preprocessNode(node: Node): Node[] | undefined {
    return node.nodeValue ? ko.utils.parseHtmlFragment(node.nodeValue) : undefined;
  }
}
ko.bindingProvider.instance = new Provider();
ko.bindingProvider.instance.preprocessNode = (node) => [node];

class Engine extends ko.templateEngine {
  renderTemplateSource(
    source: ko.TemplateSource,
    context: ko.BindingContext,
    _options: ko.TemplateOptions,
  ): Node[] {
    return ko.utils.parseHtmlFragment(source.text().replace('$', context.$data));
  }
}
class NamedEngine extends ko.nativeTemplateEngine {
  override makeTemplateSource(template: string | Node): ko.TemplateSource {
    const source: ko.templateSources.domElement = new ko.templateSources.anonymousTemplate(document.body);
    return typeof template === 'string' ? source : super.makeTemplateSource(template);
  }
}
const engine: ko.templateEngine = new Engine();
ko.setTemplateEngine(new NamedEngine());
ko.renderTemplate(
  'row',
  { id: 1 },
  { templateEngine: engine, afterRender: (nodes, row) => nodes[row.id] },
  document.body,
).dispose();

ko.dataFor(document.body).anything();
ko.contextFor(document.body).$data.anything();
ko.bindingEvent.subscribe(document.body, 'descendantsComplete', (node) => ko.cleanNode(node)).dispose();
ko.utils.arrayFirst([{ id: 1 }], (row) => row.id > 0).id.toFixed();
ko.utils.compareArrays([1], [2]).map((change) => change.index + change.value);
ko.utils.domData.get(document.body, 'key').anything();
ko.utils.objectForEach({ a: 1 }, (key, value) => key + value.anything);
