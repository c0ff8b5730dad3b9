import { expect, fixture } from '@open-wc/testing';
import { state } from 'lit/decorators.js';
import {
  captureWarnings,
  define,
  freshTag,
  mount,
  textOf,
  withProperties,
} from '../../test/support/element-kit.js';
import { inDevelopment } from '../../test/support/warnings.js';
import { batch, computed, isWritableObservable, observable } from '../signals/index.js';
import { html, KnockonElement, property, types } from './index.js';

class Decorated extends KnockonElement {
  @property({ type: Number, reflect: true }) accessor seatCount = 2;
  render() {
    return html`${this.seatCount}`;
  }
}

class Static extends KnockonElement {
  static properties = { seatCount: { type: Number, reflect: true, default: 2 } };
  declare seatCount: number;
  render() {
    return html`${this.seatCount}`;
  }
}

class Constructed extends KnockonElement {
  static get properties() {
    return { seatCount: { type: Number, reflect: true } };
  }
  declare seatCount: number;
  constructor() {
    super();
    this.seatCount = 2;
  }
  render() {
    return html`${this.seatCount}`;
  }
}

class Experimental extends KnockonElement {
  declare seatCount: number;
  render() {
    return html`${this.seatCount}`;
  }
}
property({ type: Number, reflect: true, default: 2 })(Experimental.prototype, 'seatCount');

for (const [way, Base] of Object.entries<any>({
  '@property': Decorated,
  'static properties': Static,
  'a properties getter and a constructor': Constructed,
  'an experimental decorator': Experimental,
})) {
  describe(`a property declared with ${way}`, () => {
    it('renders and reflects its first value and each later one', async () => {
      const el = await mount(Base);
      expect([textOf(el), el.getAttribute('seat-count')]).to.eql(['2', '2']);
      el.seatCount++;
      await el.updateComplete;
      expect([textOf(el), el.getAttribute('seat-count')]).to.eql(['3', '3']);
    });

    it('follows its kebab-case attribute', async () => {
      const el = await mount(Base, { 'seat-count': '7' });
      expect(el.seatCount).to.equal(7);
      el.setAttribute('seat-count', '8');
      expect(el.seatCount).to.equal(8);
    });

    it('is tracked by a computed', async () => {
      const el = await mount(Base);
      const double = computed(() => el.seatCount * 2);
      el.seatCount = 5;
      expect(double()).to.equal(10);
      el.setAttribute('seat-count', '6');
      expect(double()).to.equal(12);
    });

    it('has one observable, which reads, writes and notifies', async () => {
      const el = await mount(Base);
      const signal = el.signals.seatCount;
      const seen = [];
      signal.subscribe((value) => seen.push(['before', value]), null, 'beforeChange');
      signal.subscribe((value) => seen.push(value));
      signal(3);
      el.seatCount = 3;
      expect([el.seatCount, signal(), signal.peek()]).to.eql([3, 3, 3]);
      expect(seen).to.eql([['before', 2], 3]);
      expect(el.signals.seatCount).to.equal(signal);
      expect(isWritableObservable(signal)).to.be.true;
      expect(Object.keys(el.signals)).to.eql(['seatCount']);
    });

    it('is inherited, and notifies once however deep the class is', async () => {
      class Middle extends Base {
        @property(String) accessor label = 'a';
      }
      const el = await mount(class extends Middle {});
      const seen = [];
      el.signals.seatCount.subscribe((value) => seen.push(value));
      el.seatCount = 4;
      expect(seen).to.eql([4]);
      expect(el.signals.label()).to.equal('a');
      expect(Base.observedAttributes).to.eql(['seat-count']);
    });

    it('keeps a value that was set before the tag was defined', async () => {
      const tag = freshTag();
      const el: any = await fixture(`<${tag} seat-count="1"></${tag}>`);
      el.seatCount = 9;
      define(class extends Base {}, tag);
      await el.updateComplete;
      expect([el.seatCount, textOf(el), Object.hasOwn(el, 'seatCount')]).to.eql([9, '9', false]);
    });

    it('links an observable that was set before the tag was defined', async () => {
      const tag = freshTag();
      const el: any = await fixture(`<${tag}></${tag}>`);
      const seats = observable(4);
      el.seatCount = seats;
      define(class extends Base {}, tag);
      await el.updateComplete;
      expect(textOf(el)).to.equal('4');
      el.seatCount = 5;
      expect(seats()).to.equal(5);
    });
  });
}

describe('properties', () => {
  const warnings = captureWarnings();

  it('tell Lit what changed, and from what', async () => {
    const seen = [];
    const el = await mount(
      class extends Decorated {
        willUpdate(changed) {
          seen.push([...changed]);
        }
      },
    );
    el.seatCount = 3;
    await el.updateComplete;
    el.seatCount = observable(4);
    await el.updateComplete;
    expect(seen).to.eql([[['seatCount', undefined]], [['seatCount', 2]], [['seatCount', 3]]]);
  });

  for (const Base of [Decorated, Static] as any[]) {
    it(`can be declared again, in either way, by a subclass of the ${Base.name} class`, async () => {
      class ByDecorator extends Base {
        @property(String) accessor seatCount = 'none';
      }
      class ByField extends Base {
        static properties = { seatCount: { type: String, default: 'none' } };
      }
      for (const Subclass of [ByDecorator, ByField]) {
        const el = await mount(Subclass);
        const shout = computed(() => el.seatCount.toUpperCase());
        expect(shout()).to.equal('NONE');
        el.setAttribute('seat-count', 'many');
        expect(shout()).to.equal('MANY');
      }
      expect((await mount(Base)).seatCount).to.equal(2);
    });
  }

  it('announce what a hand-written setter stored', async () => {
    class Clamped extends KnockonElement {
      #level = 0;
      @property(Number)
      set level(value) {
        this.#level = Math.min(value, 10);
      }
      get level() {
        return this.#level;
      }
    }
    const el = await mount(Clamped);
    const seen = [];
    el.signals.level.subscribe((value) => seen.push(value));
    el.level = 50;
    el.level = 60;
    expect(seen).to.eql([10]);
  });

  it('may be state: private, ours or Lit’s', async () => {
    class Stateful extends KnockonElement {
      @property({ state: true }) accessor ours = 1;
      @state() accessor lits = 1;
      @property() accessor #hidden = 1;
      bump() {
        this.#hidden++;
      }
      render() {
        return html`${this.ours}${this.lits}${this.#hidden}`;
      }
    }
    const el = await mount(Stateful);
    const sum = computed(() => el.ours + el.lits);
    el.ours = el.lits = 3;
    await el.updateComplete;
    el.bump();
    await el.updateComplete;
    expect([sum(), textOf(el), Stateful.observedAttributes]).to.eql([6, '332', []]);
  });

  it('notify once for a batch, and always for an object', async () => {
    const el = await mount(
      withProperties({ count: types.number, list: types.array }, (el) => el.list.join()),
    );
    const seen = [];
    computed(() => seen.push(el.count + el.list.length));
    batch(() => {
      el.count = 1;
      el.count = 2;
    });
    const { list } = el;
    list.push('a');
    el.list = list;
    list.push('b');
    el.signals.list.valueHasMutated();
    await el.updateComplete;
    expect([seen, textOf(el)]).to.eql([[0, 2, 3, 4], 'a,b']);
  });

  it('make no dependency for the computed that writes them', async () => {
    const el = await mount(withProperties({ count: Number, user: types.shape({ name: String }) }));
    const writer = computed(() => {
      el.count = 1;
      el.user = { name: observable('Ada') };
    });
    expect(writer.getDependenciesCount()).to.equal(0);
  });

  it('give each element its own default, at every depth', async () => {
    const Element = withProperties({
      list: types.array,
      config: { type: Object, default: { tags: ['a'], chosen: new Set([1]) } },
      made: { type: Array, default: () => [1] },
    });
    const [a, b] = [await mount(Element), await mount(Element)];
    a.list.push(1);
    a.config.tags.push('b');
    a.config.chosen.add(2);
    a.made.push(2);
    expect([a.list, a.config.tags, a.made]).to.eql([[1], ['a', 'b'], [1, 2]]);
    expect([b.list, b.config, b.made]).to.eql([[], { tags: ['a'], chosen: new Set([1]) }, [1]]);
  });

  it('go back to the default on undefined, and keep null', async () => {
    const el = await mount(withProperties({ list: types.array }));
    el.list.push(1);
    el.list = undefined;
    expect(el.list).to.eql([]);
    el.list = null;
    expect(el.list).to.be.null;
  });

  it('warn once when a required one is missing at the first render', async () => {
    const Element = withProperties({ size: { type: Number, required: true } });
    await mount(Element, { size: '0' });
    expect(warnings).to.eql([]);
    await mount(Element);
    await mount(Element);
    expect(warnings).to.eql(inDevelopment(['size is required; set the attribute or the property.']));
  });
});
