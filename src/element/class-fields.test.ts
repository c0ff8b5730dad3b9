import { expect, fixture } from '@open-wc/testing';
import { computed, observable } from '../signals/index.js';
import { html, KnockonElement, property } from './index.js';

class Counter extends KnockonElement {
  render() {
    return html`${this.seats}`;
  }
}

class Decorated extends Counter {
  @property({ type: Number, reflect: true }) seats = 1;
}

class Listed extends Counter {
  static properties = { seats: { type: Number, reflect: true } };
  seats = 1;
}

class Base extends Counter {
  @property({ type: Number, reflect: true }) accessor seats = 7;
}

class Inheriting extends Base {
  seats = 1;
}

for (const [tag, kind] of [
  ['decorated-field', Decorated],
  ['listed-field', Listed],
  ['inheriting-field', Inheriting],
]) {
  customElements.define(tag, kind);

  describe(`a class field in place of a property, in <${tag}>`, () => {
    const shown = async (element) => (await element.updateComplete, element.shadowRoot.textContent);

    it('gives the first value, and then renders, reflects and notifies', async () => {
      const element = await fixture(`<${tag}></${tag}>`);
      const doubled = computed(() => element.seats * 2);
      expect(await shown(element)).to.equal('1');
      element.seats = 2;
      expect([await shown(element), element.getAttribute('seats'), doubled()]).to.eql(['2', '2', 4]);
    });

    it('gives way to an attribute', async () => {
      expect(await shown(await fixture(`<${tag} seats="3"></${tag}>`))).to.equal('3');
    });

    it('links an observable that was assigned before the element was connected', async () => {
      const seats = observable(4);
      const element = Object.assign(document.createElement(tag), { seats });
      (await fixture('<div></div>')).append(element);
      seats(5);
      expect(await shown(element)).to.equal('5');
    });

    it('has a signal before it is connected', () => {
      const element = document.createElement(tag);
      const heard = [];
      element.signals.seats.subscribe((seats) => heard.push(seats));
      element.seats = 6;
      expect(heard).to.eql([6]);
    });
  });
}

describe('a class field', () => {
  it("leaves a base class's value alone if it has no initializer", async () => {
    customElements.define(
      'typed-field',
      class extends Base {
        seats;
      },
    );
    expect((await fixture('<typed-field></typed-field>')).seats).to.equal(7);
  });

  it('is refused if it is private, because nothing can follow it', () => {
    const declare = () =>
      class extends KnockonElement {
        @property() #seats = 1;
        render() {
          return this.#seats;
        }
      };
    expect(declare).to.throw('@property cannot follow the private field #seats; add "accessor".');
  });
});
