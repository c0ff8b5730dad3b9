import { expect } from '@open-wc/testing';
import { onBothPages } from './frame.js';

const SCRIPTS = ['ko', '/test/compat/plugins/common-js.js', '/node_modules/knockout.punches/index.js'];

onBothPages('knockout.punches', SCRIPTS, (page) => {
  before(() => page.ko.punches.enableAll());

  it('interpolates text and attributes, with filters', () => {
    const name = page.ko.observable('Ada');
    const root = page.bind(`<p title="Hi {{ name }}!">{{ name | uppercase }}, {{ none | default:'-' }}</p>`, {
      name,
      none: null,
    });
    name('Bo');
    expect([root.textContent, root.firstChild.title]).to.eql(['BO, -', 'Hi Bo!']);
  });

  it('interpolates blocks, in each row of a list', () => {
    const rows = page.ko.observableArray([1, 2]);
    const root = page.bind('{{#foreach rows}}{{#if $data > 1}}[{{ $data }}]{{/if}}{{/foreach}}', { rows });
    rows.push(3);
    expect(root.textContent).to.equal('[2][3]');
  });

  it('interpolates markup', () => {
    expect(page.bind('<p>{{{ html }}}</p>', { html: '<b>x</b>' }).querySelector('b').textContent).to.equal(
      'x',
    );
  });

  it('makes up namespaced bindings', () => {
    const on = page.ko.observable(false);
    const { firstChild } = page.bind(`<p data-bind="attr.id: 'x', css.lit: on, style.color: 'red'"></p>`, {
      on,
    });
    on(true);
    expect([firstChild.id, firstChild.className, firstChild.style.color]).to.eql(['x', 'lit', 'red']);
  });

  it('calls a method on its object, and runs an expression on an event', () => {
    const counter = {
      count: 0,
      add() {
        this.count++;
      },
    };
    const root = page.bind(
      '<b data-bind="click: counter.add"></b><b data-bind="on.click: counter.count += 10"></b>',
      {
        counter,
      },
    );
    for (const button of root.children) button.click();
    expect(counter.count).to.equal(11);
  });

  it('binds a field both ways from its attribute', () => {
    const name = page.ko.observable('a');
    const { firstChild } = page.bind('<input value="{{ name }}">', { name });
    firstChild.value += 'b';
    page.ko.utils.triggerEvent(firstChild, 'change');
    expect(name()).to.equal('ab');
  });
});
