import { expect } from '@open-wc/testing';
import { TAGS } from '../../adapters/vue/generated/tags.js';
import '../../elements/define.js';
import { components, whenReady } from '../../src/entries/index.js';
import { nextTask, place, uncaught } from '../support/page.js';

const EVENTS =
  'click input change invalid focusin focusout keydown pointerenter pointerover pointerdown'.split(' ');

const CONTENT = { label: 'Fruit', items: ['Apple'], options: ['Apple'] };

class Plain extends HTMLElement {
  connectedCallback() {
    this.innerHTML = '<b>Mine</b><input>';
  }
}

const KINDS = {
  markup: { template: '<b>Mine</b><input>' },
  'markup with a shadow root': { template: '<b>Mine</b><input><slot></slot>' },
  'an element class': Plain,
};

describe('every shipped tag', () => {
  for (const tag of [...Object.keys(TAGS), 'component-outlet']) {
    for (const [kind, definition] of Object.entries(KINDS)) {
      for (const hasRendered of [true, false]) {
        it(`<${tag}> gives way to ${kind}, ${hasRendered ? 'after' : 'before'} its first render`, async () => {
          void components.loaders;
          const page = place(
            `<form><label>Name <${tag} id="x" required><button>Child</button></${tag}></label></form>`,
          );
          const before = page.querySelector(tag);
          for (const [name, value] of Object.entries(CONTENT)) if (name in before) before[name] = value;
          const attributes = before.getAttributeNames();
          if (hasRendered) await whenReady(page);
          const errors = await uncaught(async () => {
            components.register(tag, definition);
            await whenReady(page);
            const element = page.querySelector(tag);
            expect(element).to.equal(before);
            // A component with no shadow root marks its own output.
            const names = element.getAttributeNames().filter((name) => name !== 'data-knockon-rendered');
            expect(names).to.eql(attributes);
            const view = element.shadowRoot ?? element;
            expect(view.querySelector('b').getClientRects()).to.have.length(1);
            expect(getComputedStyle(element).display).to.equal('inline');
            for (const type of EVENTS) {
              const event = new Event(type, { bubbles: true, composed: true, cancelable: true });
              expect(view.querySelector('input').dispatchEvent(event), type).to.be.true;
            }
            element.setAttribute('aria-label', 'Changed');
            element.append(document.createElement('option'));
            await nextTask();
            expect([[...new FormData(page.firstChild)], page.firstChild.checkValidity()]).to.eql([[], true]);
            page.firstChild.reset();
            element.remove();
          }).finally(() => components.unregister(tag));
          expect(errors).to.eql([]);
        });
      }
    }
  }
});
