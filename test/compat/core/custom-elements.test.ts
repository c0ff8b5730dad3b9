import { expect } from '@open-wc/testing';
import { html, LitElement } from 'lit';
import ko from '../../../src/ko/index.js';
import { define, freshTag } from '../../support/element-kit.js';
import { nextTask, place } from '../../support/page.js';

const onFirstConnect = (render) =>
  class extends HTMLElement {
    connectedCallback() {
      if (!this.rendered) render(this);
      this.rendered = true;
    }
  };

/** Each puts one `<u>` in itself. */
const kinds = {
  'has a shadow root': () =>
    onFirstConnect((el) => (el.attachShadow({ mode: 'open' }).innerHTML = '<u><slot></slot></u>')),
  'appends to its children': () => onFirstConnect((el) => el.append(document.createElement('u'))),
  'wraps its children': () =>
    onFirstConnect((el) => {
      const wrapper = document.createElement('u');
      wrapper.append(...el.childNodes);
      el.append(wrapper);
    }),
  'is Lit without a shadow root': () =>
    class extends LitElement {
      createRenderRoot() {
        return this;
      }
      render() {
        return html`<u></u>`;
      }
    },
};

for (const [kind, makeClass] of Object.entries(kinds)) {
  describe(`A third-party element that ${kind}`, () => {
    const describeAll = (root, tag) =>
      [...root.querySelectorAll(tag)].map(
        (el) => `${(el.shadowRoot ?? el).querySelectorAll('u').length}:${el.textContent}`,
      );

    for (const late of [false, true]) {
      it(`renders once in each row and each if, defined ${late ? 'after' : 'before'} binding`, async () => {
        const tag = freshTag();
        if (!late) define(makeClass(), tag);
        const element = `<${tag}><i data-bind="text: $data"></i></${tag}>`;
        const root = place(
          `<div data-bind="foreach: items"><p data-bind="if: true">${element}</p></div><div data-bind="with: one">${element}</div>`,
        );
        await nextTask();
        const [items, one] = [ko.observableArray(['a']), ko.observable('x')];
        ko.applyBindings({ items, one }, root);
        if (late) define(makeClass(), tag);
        items.push('b');
        items.reverse();
        one('y');
        await nextTask();
        expect(describeAll(root, tag)).to.eql(['1:b', '1:a', '1:y']);
      });
    }

    it('is constructed for rows only', () => {
      let count = 0;
      const tag = define(
        class extends makeClass() {
          constructor() {
            super();
            count++;
          }
        },
      );
      const root = place(
        `<div data-bind="foreach: [1, 2]"><p data-bind="if: $data"><${tag}></${tag}></p></div>`,
      );
      count = 0;
      ko.applyBindings({}, root);
      expect(count).to.equal(2);
    });
  });
}
