import { expect } from '@open-wc/testing';
import { codeEngine, templateScenarios } from './kit.js';

templateScenarios('template engines', ({ ko, bind, define }) => {
  const textSource = (text) => ({ text, data() {} });

  it('has a base that asks to be overridden, and refuses what does not inherit from it', () => {
    const engine = new ko.templateEngine();
    expect(() => engine.renderTemplateSource()).to.throw('Override renderTemplateSource');
    expect(() => engine.createJavaScriptEvaluatorBlock()).to.throw('Override createJavaScriptEvaluatorBlock');
    expect(() => engine.makeTemplateSource({})).to.throw('Unknown template type');
    expect(() => ko.setTemplateEngine({})).to.throw('templateEngine must inherit from ko.templateEngine');
    ko.setTemplateEngine(undefined);
    expect(() => ko.renderTemplate('t', {})).to.throw('Set a template engine before calling renderTemplate');
  });

  it('can be extended by a class, or by a function that calls it', () => {
    function Called() {
      ko.nativeTemplateEngine.call(this);
    }
    Called.prototype = Object.create(ko.nativeTemplateEngine.prototype);
    for (const Engine of [Called, class extends ko.nativeTemplateEngine {}]) {
      Engine.prototype.makeTemplateSource = (name) => textSource(() => name);
      ko.setTemplateEngine(new Engine());
      expect(
        bind('<p data-bind="template: t"></p>', { t: '<i data-bind="text: 1 + 1"></i>' }).textContent,
      ).to.equal('2');
    }
  });

  it('notices a patch to the prototype of the native engine', () => {
    const { prototype } = ko.nativeTemplateEngine;
    prototype.makeTemplateSource = (name, document) =>
      typeof name === 'string'
        ? textSource(() => `(${name})`)
        : ko.templateEngine.prototype.makeTemplateSource(name, document);
    try {
      const root = bind(
        `<p data-bind="template: { foreach: ['a', 'b'] }"><i data-bind="template: $data"></i></p>`,
        {},
      );
      expect(root.textContent).to.equal('(a)(b)');
    } finally {
      delete prototype.makeTemplateSource;
    }
  });

  it('renders again when a source fills in later', () => {
    const text = ko.observable('…');
    const engine = new ko.nativeTemplateEngine();
    engine.makeTemplateSource = () => textSource(() => text());
    const root = bind(
      `<p data-bind="template: { name: 'far', data: 0, templateEngine: engine }"></p><p data-bind="template: { name: 'far', foreach: [1, 2], templateEngine: engine }"></p>`,
      { engine },
    );
    expect(root.textContent).to.equal('………');
    text('<i data-bind="text: $data"></i>');
    expect(root.textContent).to.equal('012');
  });

  it('refuses a result that is not an array of nodes', () => {
    const engine = new ko.nativeTemplateEngine();
    engine.renderTemplateSource = () => '<i></i>';
    ko.setTemplateEngine(engine);
    expect(() => bind('<p data-bind="template: {}">x</p>', {})).to.throw(
      'Template engine must return an array of DOM nodes',
    );
  });

  describe('that evaluate code', () => {
    beforeEach(() => ko.setTemplateEngine(codeEngine(ko)));
    const render = (markup, model = {}, options = '') => {
      const { id } = define(`t${document.scripts.length}`, markup);
      return bind(`<div data-bind="template: { name: '${id}', ${options} }"></div>`, model).firstChild;
    };

    it('shows its variables to data-bind, and renders again only for what the engine read', () => {
      const people = ko.observableArray([{ name: ko.observable('Ada'), age: 36 }]);
      const root = render(
        '<% people().forEach(function (person) { %><b class="x" data-bind="text: person.name"></b> is <%= person.age %>.<% }) %>',
        { people },
      );
      const first = root.firstChild;
      people()[0].name('Grace');
      expect(root.innerHTML).to.equal('<b class="x">Grace</b> is 36.');
      expect(root.firstChild).to.equal(first);
      people.push({ name: 'Alan', age: 41 });
      expect(root.textContent).to.equal('Grace is 36.Alan is 41.');
    });

    it('finds data-bind in any case and layout, and in comments', () => {
      const root = render(
        `<% var n = 1 %><I title="a > b" lang=en hidden\nDATA-BIND = 'text:\n"x" + n'></I><h1 data-bind="text: $element.tagName + ($context.$data === $data)"></h1><!-- ko --><!-- /ko --><!-- ko text: n --><!-- /ko -->`,
      );
      expect(root.textContent).to.equal('x1H1true1');
    });

    it('writes back to plain properties', () => {
      const model = { person: { name: 'a' } };
      const input = render('<% var p = person %><input data-bind="value: p.name">', model).firstChild;
      input.value = 'b';
      input.dispatchEvent(new Event('change'));
      expect(model.person.name).to.equal('b');
    });

    it('binds nothing for a tag that the parser drops', () => {
      expect(render('<p><td data-bind="text: 1"></td><b>kept</b></p>').textContent).to.equal('kept');
    });

    it('passes templateOptions, and rewrites a template once', () => {
      const script = define('t', '<i data-bind="text: options.templateOptions.mark + $data"></i>');
      const markup = `<p data-bind="template: { name: 't', foreach: [1, 2], templateOptions: { mark: '#' } }"></p>`;
      expect(bind(markup, {}).textContent).to.equal('#1#2');
      const { text } = script;
      expect(text).not.to.contain('data-bind');
      expect([bind(markup, {}).textContent, script.text]).to.eql(['#1#2', text]);
    });

    it('leaves data-bind alone when rewriting is not allowed', () => {
      ko.setTemplateEngine(Object.assign(codeEngine(ko), { allowTemplateRewriting: false }));
      const root = render('<i data-bind="if: true"><b data-bind="text: n"></b></i><%= n - 1 %>', { n: 2 });
      expect(root.textContent).to.equal('21');
    });

    it('refuses the bindings that cannot be rewritten', () => {
      for (const key of ['if', 'ifnot', 'with', 'foreach']) {
        expect(() => render(`<i data-bind="${key}: 1">x</i>`)).to.throw(
          `This template engine does not support the '${key}' binding`,
        );
      }
      expect(() => render('<i data-bind="template: { data: 1 }">x</i>')).to.throw(
        'does not support anonymous templates',
      );
      const validators = ko.expressionRewriting.bindingRewriteValidators;
      validators.css = (value) => `No ${value}`;
      expect(() => render('<i data-bind="css: colours"></i>')).to.throw('No colours');
      delete validators.css;
    });

    it('nests templates by binding and by renderTemplate, each rendering again by itself', () => {
      define('inner', '(<%= n() %>)');
      const n = ko.observable(1);
      const root = render(
        `<hr><%= ko.renderTemplate('inner', $data) %><i data-bind="template: 'inner'"></i>`,
        { n },
      );
      const rule = root.firstChild;
      n(2);
      n(3);
      expect(root.innerHTML).to.equal('<hr>(3)<i>(3)</i>');
      expect(root.firstChild).to.equal(rule);
    });

    it('renders one row again, and lets go of a removed one', () => {
      const [a, b] = [{ n: ko.observable('a') }, { n: ko.observable('b') }];
      const items = ko.observableArray([a, b]);
      const root = render('<i data-bind="text: $index"></i><%= n() %>', { items }, 'foreach: items');
      a.n('A');
      expect(root.textContent).to.equal('0A1b');
      items.shift();
      expect([root.textContent, a.n.getSubscriptionsCount()]).to.eql(['0b', 0]);
    });

    it('leaves foreach and if to the native engine', () => {
      expect(
        bind('<p data-bind="foreach: [1, 2]"><i data-bind="if: $data > 1">x</i></p>', {}).textContent,
      ).to.equal('x');
    });
  });
});
