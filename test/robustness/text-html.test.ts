import { expect } from '@open-wc/testing';
import {
  applyBindings,
  applyBindingsToDescendants,
  bindingHandlers,
  observable,
  options,
  whenReady,
} from '../../src/entries/index.js';
import { components } from '../../src/registry/components.js';
import { freshName, register } from '../support/components.js';
import { nextTask, place } from '../support/page.js';

/** It names no variable, so a component would not wait for a context to evaluate it. */
const MARK = '([].constructor.marked = true)';
const CHILD = `<b data-bind="text: ${MARK}">child</b>`;

async function insert(markup, after = '') {
  const root = place(`<div id="host" data-bind="html: markup"></div>${after}`);
  applyBindings({ markup }, root);
  await nextTask();
  await nextTask();
  return root;
}

describe('what the html binding inserts', () => {
  let started;
  const definition = (more = {}) => ({
    viewModel: () => void started++,
    template: '<p>started</p><!-- ko template: { nodes: $componentTemplateNodes } --><!-- /ko -->',
    ...more,
  });
  const expectInert = (root) => {
    expect({ started, marked: (Array as any).marked }).to.eql({ started: 0, marked: undefined });
    expect(root.querySelector('b').textContent).to.equal('child');
  };

  beforeEach(() => void (started = 0));
  afterEach(() => {
    delete (Array as any).marked;
    options.sanitizeHtml = null;
  });

  it("would be evaluated if it were the page's own markup", async () => {
    const tag = register(definition());
    await whenReady(place(`<${tag} params="a: ${MARK}"></${tag}>`));
    expect({ started, marked: (Array as any).marked }).to.eql({ started: 1, marked: true });
  });

  const cases = {
    bindings: () => `${CHILD}<!-- ko text: ${MARK} --><!-- /ko -->`,
    'a component': (tag) => `<${tag} params="a: ${MARK}">${CHILD}</${tag}>`,
    'a component with no params': (tag) => `<p><${tag}>${CHILD}</${tag}></p>`,
    'an outlet': (tag) => `<component-outlet name="${tag}" params="a: ${MARK}">${CHILD}</component-outlet>`,
    'an outlet in a component': (tag) =>
      `<${tag}><component-outlet name="${tag}" params="a: ${MARK}"></component-outlet>${CHILD}</${tag}>`,
    'a component in a drawing': (tag) =>
      `<svg><foreignObject><${tag} params="a: ${MARK}">${CHILD}</${tag}></foreignObject></svg>`,
  };
  for (const [what, markup] of Object.entries(cases))
    it(`is inert when it holds ${what}`, async () =>
      expectInert(await insert(markup(register(definition())))));

  it('is inert when attributes are expressions, and for an element class with params', async () => {
    const tag = register(definition({ attributeExpressions: true }));
    const plain = register(class extends HTMLElement {});
    expectInert(
      await insert(`<${tag} a="${MARK}">${CHILD}</${tag}><${plain} params="a: ${MARK}"></${plain}>`),
    );
  });

  it('stays inert through a late registration, an update and a move', async () => {
    const tag = freshName();
    const markup = observable(cases['a component'](tag));
    const root = await insert(markup);
    components.register(tag, definition());
    await nextTask();
    markup(`<p>${markup()}</p>`);
    await nextTask();
    root.append(root.querySelector('p'));
    await nextTask();
    expectInert(root);
  });

  for (const tag of ['div', 'template', 'textarea', 'script']) {
    it(`does not stand in for a template by the id of a <${tag}>`, async () => {
      const component = register({ template: { element: 'row' } });
      const root = await insert(
        `<${tag} id="row">${CHILD}</${tag}>`,
        `<template id="row">ours</template><p data-bind="template: 'row'"></p><${component}></${component}>`,
      );
      await whenReady(root);
      expect([...root.children].slice(2).map((each) => each.textContent)).to.eql(['ours', 'ours']);
    });
  }

  it('is not a template by the id of the element that holds it', async () => {
    await insert(CHILD);
    expect(() => applyBindings({}, place(`<p data-bind="template: 'host'"></p>`))).to.throw(
      'Cannot find template with ID host',
    );
  });

  it("is bound when an author's own binding asks for that", async () => {
    const tag = register({ template: '<i data-bind="text: note"></i>' });
    bindingHandlers.boundHtml = {
      init: () => ({ controlsDescendantBindings: true }),
      update(element, ...rest) {
        bindingHandlers.html.update(element, ...rest);
        applyBindingsToDescendants(rest[3], element);
      },
    };
    const root = place('<div data-bind="boundHtml: markup"></div>');
    applyBindings({ markup: `<${tag} params="note: note"></${tag}>`, note: 'bound' }, root);
    delete bindingHandlers.boundHtml;
    await whenReady(root);
    expect(root.textContent).to.equal('bound');
  });

  it('passes sanitizeHtml at every update, unless it is TrustedHTML', async () => {
    options.sanitizeHtml = (html, element) => `${element.id}: ${html.replaceAll('<', '&lt;')}`;
    const markup = observable<unknown>('<b>a</b>');
    const root = await insert(markup);
    expect(root.textContent).to.equal('host: <b>a</b>');
    markup({ toString: () => '<b>b</b>' });
    expect(root.textContent).to.equal('host: <b>b</b>');
    // Where there are no trusted types, a policy is only its rules and gives a string.
    const rules = { createHTML: (html) => html };
    const policy = (window as any).trustedTypes?.createPolicy('test', rules) ?? rules;
    markup(policy.createHTML('<b>c</b>'));
    expect(root.textContent).to.equal(policy === rules ? 'host: <b>c</b>' : 'c');
  });
});
