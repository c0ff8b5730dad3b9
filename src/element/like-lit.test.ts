import { expect } from '@open-wc/testing';
import { defaultConverter, LitElement } from 'lit';
import { TextInput } from '../../elements/text-input/text-input.js';
import { define, mount } from '../../test/support/element-kit.js';
import { place } from '../../test/support/page.js';
import { KnockonElement } from './index.js';

/** The ways in which a subclass keeps its internals. Each shows them as `own`. */
const KEEPERS = {
  'in its constructor': (Base) =>
    class extends Base {
      constructor() {
        super();
        this.internals = this.attachInternals();
        this.own = this.internals;
      }
    },
  'in a field': (Base) =>
    class extends Base {
      internals = this.attachInternals();
      own = this.internals;
    },
  'in a private field': (Base) =>
    class extends Base {
      #internals = this.attachInternals();
      own = this.#internals;
    },
};

describe('a subclass may keep its internals', () => {
  for (const [way, extend] of Object.entries(KEEPERS)) {
    it(`${way}, as one of LitElement may`, async () => {
      for (const Base of [LitElement, KnockonElement]) {
        const el = await mount(extend(Base));
        el.own.states.add('own');
        expect(el.matches(':state(own)')).to.equal(true);
      }
    });

    it(`${way}, and shares them with the control that it extends`, async () => {
      const tag = define(extend(TextInput));
      const form = place(`<form><${tag} name="city" value="Bern" readonly></${tag}></form>`).querySelector(
        'form',
      );
      const el: any = form.firstChild;
      await el.updateComplete;
      expect([el.own.form, el.own.states.has('readonly'), new FormData(form).get('city')]).to.eql([
        form,
        true,
        'Bern',
      ]);
    });
  }

  it('or something else under that name', async () => {
    const el = await mount(KEEPERS['in its constructor'](KnockonElement));
    el.internals = 'mine';
    el.toggleState('on', true);
    expect([el.internals, el.matches(':state(on)')]).to.eql(['mine', true]);
  });
});

describe('a converter', () => {
  /** What comes of reading `text` and then writing `value`, on LitElement and on our base. */
  async function onBoth(options, text, value) {
    const outcomes = [];
    for (const Base of [LitElement, KnockonElement] as any[]) {
      const Element = class extends Base {
        static properties = { given: { ...options, reflect: true } };
      };
      const el = await mount(Element, { given: text });
      const read = el.given;
      el.given = value;
      await el.updateComplete;
      outcomes.push([read, el.getAttribute('given')]);
    }
    expect(outcomes[1]).to.eql(outcomes[0]);
    return outcomes[1];
  }

  for (const [type, text, read, value, written] of [
    [Number, '2', 2, 3, '3'],
    [String, '2', '2', 'a', 'a'],
    [Boolean, 'false', true, false, null],
    [Array, '[1]', [1], [2], '[2]'],
    [Object, '{"a":1}', { a: 1 }, { b: 2 }, '{"b":2}'],
  ] as any[]) {
    it(`may be Lit's default one, for ${type.name}`, async () => {
      expect(await onBoth({ type, converter: defaultConverter }, text, value)).to.eql([read, written]);
    });
  }

  it('that is a function is given the declared type', async () => {
    const converter = (text, type) => (type === Array ? text.split(' ') : text);
    expect(await onBoth({ type: Array, converter }, 'a b', ['c'])).to.eql([['a', 'b'], '["c"]']);
  });

  it('that is an instance is called on itself, with any hint for a type', async () => {
    class Joiner {
      #marks = { csv: ',' };
      fromAttribute(text, type) {
        return text.split(this.#marks[type]);
      }
      toAttribute(items, type) {
        return items.join(this.#marks[type]);
      }
    }
    expect(await onBoth({ type: 'csv', converter: new Joiner() }, 'a,b', ['c', 'd'])).to.eql([
      ['a', 'b'],
      'c,d',
    ]);
  });
});
