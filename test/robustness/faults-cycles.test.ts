import { expect } from '@open-wc/testing';
import '../../elements/text-input/define.js';
import {
  applyBindings,
  components,
  html,
  KnockonElement,
  observable,
  observableArray,
  options,
  whenReady,
} from '../../src/entries/index.js';
import { unsafeStatic, html as staticHtml } from 'lit/static-html.js';
import { freshName, register } from '../support/components.js';
import { place } from '../support/page.js';
import { reportsOf } from './faults-reports.js';

const tag = (name) => `<${name}></${name}>`;

function expectOne(reports, pattern) {
  expect(reports, reports.join('\n').slice(0, 500)).to.have.length(1);
  expect(reports[0]).to.match(pattern);
  expect(reports[0].length, reports[0].slice(0, 500)).to.be.below(500);
}

describe('what contains itself ends in one clear error, and its neighbours render:', function () {
  this.timeout(60_000);

  async function expectStopped(markup, pattern) {
    const good = register({ template: 'fine' });
    const frame = register({ template: `${tag(good)}${markup}${tag(good)}` });
    const root = place(tag(frame));
    expectOne(await reportsOf(() => applyBindings({}, root)), pattern);
    expect([...root.querySelectorAll(good)].map((each) => each.textContent)).to.eql(['fine', 'fine']);
  }

  const TEMPLATES = {
    once: tag,
    twice: (name) => tag(name).repeat(2),
    'in each of ten rows': (name) =>
      `<!-- ko if: true --><p data-bind="foreach: [0,1,2,3,4,5,6,7,8,9]">${tag(name)}</p><!-- /ko -->`,
    'twice by the binding': (name) => `<div data-bind="component: '${name}'"></div>`.repeat(2),
    'twice by way of another': (name, synchronous) =>
      tag(register({ template: tag(name).repeat(2), synchronous })).repeat(2),
    'twice in a Lit template': (name) => () => staticHtml`${unsafeStatic(tag(name).repeat(2))}`,
    'twice in outlets': (name) => `<component-outlet name="${name}"></component-outlet>`.repeat(2),
  };
  for (const [how, template] of Object.entries(TEMPLATES)) {
    for (const synchronous of [false, true]) {
      it(`a ${synchronous ? 'synchronous ' : ''}component, ${how}`, async () => {
        const name = freshName();
        components.register(name, { template: template(name, synchronous), synchronous });
        await expectStopped(tag(name), new RegExp(`^Component '${name}': .* contain itself`));
      });
    }
  }

  for (const times of [1, 2]) {
    it(`an element class that renders itself ${times === 1 ? 'once' : 'twice'}`, async () => {
      const name = freshName();
      customElements.define(
        name,
        class extends KnockonElement {
          render() {
            return staticHtml`${unsafeStatic(`<div hidden>${tag(name).repeat(times)}</div>`)}`;
          }
        },
      );
      await expectStopped(tag(name), new RegExp(`^<${name}> is in a cycle of renders`));
    });
  }

  const NAMED = {
    once: `<div data-bind="template: 'endless'"></div>`,
    twice: `<!-- ko template: 'endless' --><!-- /ko -->`.repeat(2),
    'in each row': `<div data-bind="if: true"><p data-bind="template: { name: 'endless', foreach: [1, 2, 3] }"></p></div>`,
  };
  for (const [how, markup] of Object.entries(NAMED)) {
    it(`a named template, ${how}`, async () => {
      place(`<template id="endless">${markup}</template>`);
      await expectStopped(markup, /The template 'endless' is nested .* contain itself/);
    });
  }
});

describe('a tree that has an end', function () {
  this.timeout(60_000);
  const tree = (depth, width) => ({
    children: Array.from({ length: depth && width }, () => tree(depth - 1, width)),
  });

  for (const synchronous of [false, true]) {
    it(`renders in full${synchronous ? ', synchronously' : ''}, also after a cycle in its data is mended`, async () => {
      const name = freshName();
      const template = `<!-- ko foreach: children --><${name} params="children: children"></${name}><!-- /ko -->`;
      components.register(name, { template, synchronous });
      const children = observableArray();
      const root = place(`<${name} params="children: children"></${name}>`);
      const loop = { children: [] };
      loop.children.push(loop, loop);
      applyBindings({ children }, root);
      await whenReady(root);
      expectOne(await reportsOf(() => children([loop])), /contain itself/);
      for (const [depth, width, count] of [
        [3, 10, 1111],
        [40, 1, 41],
      ]) {
        children(tree(depth, width).children);
        if (!synchronous) await whenReady(root);
        expect(root.querySelectorAll(name).length).to.equal(count);
      }
    });
  }

  it('renders in full from a named template', () => {
    const markup = `<p data-bind="template: { name: 'branch', foreach: children }"></p>`;
    place(`<template id="branch">${markup}</template>`);
    const root = place(markup);
    applyBindings(tree(40, 1), root);
    expect(root.querySelectorAll('p').length).to.equal(41);
  });
});

describe('a cycle of writes ends in one clear error, and the page goes on:', function () {
  this.timeout(60_000);
  afterEach(() => (options.deferUpdates = false));

  /** `start` makes a cycle through `a` and `b`, in which `next` gives another value for as long as it is on. */
  async function expectEnded(start, pattern) {
    const [a, b] = [observable('0'), observable('0')];
    let isOn = false;
    let count = 0;
    const next = (value) => (isOn ? String(++count) : value);
    const root = place('<b data-bind="text: a"></b>');
    applyBindings({ a }, root);
    expect(await reportsOf(() => start(a, b, next))).to.eql([]);
    isOn = true;
    expectOne(await reportsOf(() => a('go')), pattern);
    isOn = false;
    expect(await reportsOf(() => a('calm'))).to.eql([]);
    expect([root.textContent, b()]).to.eql(['calm', 'calm']);
  }

  function subscribers(a, b, next) {
    a.subscribe((value) => b(next(value)));
    b.subscribe((value) => a(next(value)));
  }

  it('subscribers', () => expectEnded(subscribers, /cycle/));

  it('many subscribers', () =>
    expectEnded((...args) => [1, 2, 3, 4, 5].forEach(() => subscribers(...args)), /cycle/));

  it('links', () =>
    expectEnded((a, b, next) => {
      const [first, second] = place(tag('text-input').repeat(2)).children;
      first.value = a;
      second.value = b;
      first.signals.value.subscribe((value) => (second.value = next(value)));
      second.signals.value.subscribe((value) => (first.value = next(value)));
    }, /cycle/));

  it('bindings', () =>
    expectEnded((a, b, next) => {
      b.subscribe((value) => a(next(value)));
      const root = place('<i data-bind="text: b(next(a()))"></i>');
      a.subscribe((value) => b(next(value)));
      applyBindings({ a, b, next }, root);
    }, /cycle/));

  it('deferred updates', () => {
    options.deferUpdates = true;
    return expectEnded(subscribers, /Too much recursion/);
  });

  it('the renders of components', () =>
    expectEnded((a, b, next) => {
      const copier = (from, to) => tag(register({ template: () => html`${void to(next(from()))}` }));
      place(copier(a, b) + copier(b, a));
    }, /test-tag\d+.* cycle of renders/));

  it('the renders of element classes', () =>
    expectEnded((a, b, next) => {
      const copier = (from, to) => {
        const name = freshName();
        customElements.define(
          name,
          class extends KnockonElement {
            render() {
              to(next(from()));
            }
          },
        );
        return tag(name);
      };
      place(copier(a, b) + copier(b, a));
    }, /test-tag\d+.* cycle of renders/));

  it('but many renders in a row are no cycle', async () => {
    const count = observable(0);
    const element = place(tag(register({ template: () => html`${count()}` }))).firstChild;
    const field = place(tag('text-input')).firstChild;
    while (count() < 600) {
      count(count() + 1);
      field.value = String(count());
      await Promise.all([element.updateComplete, field.updateComplete]);
    }
    expect([element.shadowRoot.textContent, field.value]).to.eql(['600', '600']);
  });
});
