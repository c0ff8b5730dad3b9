import { expect } from '@open-wc/testing';
import { templateScenarios } from './kit.js';

templateScenarios('the sources of a template', ({ ko, place, bind, define, isOurs }) => {
  const NAME = '<b data-bind="text: name"></b>';

  for (const [open, close] of [
    ['script type="text/html"', 'script'],
    ['template', 'template'],
    ['textarea', 'textarea'],
    ['div', 'div'],
  ]) {
    it(`renders a <${close}>, and follows a change to it`, async () => {
      const source = place(`<${open} id="t">Hi ${NAME}</${close}>`).firstChild;
      const render = () => bind(`<p data-bind="template: 't'">old</p>`, { name: 'Ada' }).textContent;
      const write = (text) => (source[close === 'textarea' ? 'value' : 'innerHTML'] = text);
      expect(render()).to.equal('Hi Ada');
      write(`Bye ${NAME}`);
      expect(render()).to.equal('Bye Ada');
      write(`So long ${NAME}`);
      await Promise.resolve();
      expect(render()).to.equal('So long Ada');
    });
  }

  it('renders table rows and options', () => {
    define('row', '<tr><td data-bind="text: $data"></td></tr>');
    define('option', '<option data-bind="text: $data"></option>');
    const root = bind(
      `<table><tbody data-bind="template: { name: 'row', foreach: [1, 2] }"></tbody></table>
       <select data-bind="template: { name: 'option', foreach: ['a', 'b'] }, value: chosen"></select>`,
      { chosen: ko.observable('b') },
    );
    expect(root.querySelectorAll('tbody > tr > td')).to.have.length(2);
    expect(root.querySelector('select').value).to.equal('b');
  });

  it('uses its own content, also in a comment and inside a list', () => {
    const root = bind(
      `<p data-bind="foreach: people"><!-- ko template: { data: $data } -->${NAME};<!-- /ko --></p>`,
      { people: [{ name: 'Ada' }, { name: 'Alan' }] },
    );
    expect(root.textContent).to.equal('Ada;Alan;');
  });

  it('refuses to use its own content when there is none', () => {
    const message = 'Anonymous template defined, but no template content was provided';
    expect(() => bind('<p data-bind="template: { data: 1 }"></p>', {})).to.throw(message);
    expect(() => bind('<p data-bind="foreach: [1]"><i data-bind="template: {}"></i></p>', {})).to.throw(
      message,
    );
  });

  it('takes nodes out of their parent, and shares them between bindings', () => {
    const holder = place(`[${NAME}]`);
    const root = bind(
      `<p data-bind="template: { nodes: nodes, data: { name: 'a' } }">old</p><p data-bind="template: { nodes: nodes, foreach: people }"></p>`,
      { nodes: [...holder.childNodes], people: [{ name: 'b' }, { name: 'c' }] },
    );
    expect(root.textContent).to.equal('[a][b][c]');
    expect(holder.childNodes).to.have.length(0);
  });

  it('renders nothing for missing nodes, prefers a name, and refuses observable nodes', () => {
    define('t', 'named');
    expect(bind('<p data-bind="template: { nodes: null }">old</p>', {}).textContent).to.equal('');
    const nodes = [new Text('given')];
    expect(bind(`<p data-bind="template: { name: 't', nodes: nodes }"></p>`, { nodes }).textContent).to.equal(
      'named',
    );
    expect(() =>
      bind('<p data-bind="template: { nodes: nodes }"></p>', { nodes: ko.observableArray() }),
    ).to.throw('The "nodes" option must be a plain, non-observable array.');
  });

  it("renders a component's template nodes more than once", () => {
    ko.components.register('template-twice', {
      synchronous: true,
      template:
        '<!-- ko foreach: [1, 2] --><!-- ko template: { nodes: $componentTemplateNodes } --><!-- /ko --><!-- /ko -->',
    });
    const root = bind('<template-twice>(<i data-bind="text: $data"></i>)</template-twice>', {});
    ko.components.unregister('template-twice');
    expect(root.textContent).to.equal('(1)(2)');
  });

  it('says which template is missing, but only when it is needed', () => {
    expect(() => bind(`<p data-bind="template: 'nope'"></p>`, {})).to.throw(
      'Cannot find template with ID nope',
    );
    expect(() => bind(`<p data-bind="template: { name: 5 }"></p>`, {})).to.throw('Unknown template type: 5');
    expect(() => bind(`<p data-bind="template: null"></p>`, {})).to.throw(TypeError);
    expect(bind(`<p data-bind="template: { name: 'nope', foreach: [] }">x</p>`, {}).textContent).to.equal('');
    expect(bind(`<p data-bind="template: { name: 'nope', if: false }">x</p>`, {}).textContent).to.equal('');
  });

  it('reads and writes text, nodes and data through templateSources', () => {
    const script = define('t', '<i>a</i>');
    const source = new ko.templateSources.domElement(script);
    expect(source.nodes().innerHTML).to.equal('<i>a</i>');
    source.text('<i>b</i>');
    source.data('key', 1);
    expect([script.text, source.nodes().innerHTML]).to.eql(['<i>b</i>', '<i>b</i>']);
    expect(new ko.templateSources.domElement(script).data('key')).to.equal(1);

    const element = bind(`<p data-bind="template: {}">${NAME}</p>`, { name: 'Ada' }).firstChild;
    const anonymous = new ko.templateSources.anonymousTemplate(element);
    expect(anonymous).to.be.instanceOf(ko.templateSources.domElement);
    expect(anonymous.text()).to.equal(NAME);
    anonymous.text(`1 ${NAME}`);
    ko.renderTemplate(element, { name: 'Alan' }, null, element);
    expect(element.textContent).to.equal('1 Alan');
    anonymous.nodes(place(`2 ${NAME}`));
    ko.renderTemplate(element, { name: 'Grace' }, null, element);
    expect(element.textContent).to.equal('2 Grace');
  });

  if (!isOurs) return;

  it('looks in the shadow roots around the element before the document, with any engine', () => {
    define('t', 'page');
    define('u', '!');
    const shadow = place().attachShadow({ mode: 'open' });
    shadow.innerHTML = `<template id="t">shadow</template><p data-bind="template: { name: 't', templateEngine: engine }"></p><p data-bind="template: 't'"></p><p data-bind="template: 'u'"></p>`;
    const engine = new ko.nativeTemplateEngine();
    engine.renderTemplateSource = (source) => [new Text(source.text().toUpperCase())];
    ko.applyBindings({ engine }, shadow);
    expect(shadow.textContent).to.equal('SHADOWshadow!');
  });

  it('uses nodes while the name is empty', () => {
    define('t', 'named');
    const which = ko.observable('t');
    const root = bind('<p data-bind="template: { name: which(), nodes: nodes }"></p>', {
      which,
      nodes: [new Text('given')],
    });
    which('');
    expect(root.textContent).to.equal('given');
  });
});
