import { expect } from '@open-wc/testing';
import {
  captureWarnings,
  loadKnockout,
  mount,
  textOf,
  withProperties,
} from '../../test/support/element-kit.js';
import { inDevelopment } from '../../test/support/warnings.js';
import * as knockon from '../signals/index.js';
import { html, link, types, unlink } from './index.js';

const Counter = withProperties(
  { count: { type: Number, default: 0, reflect: true }, list: types.array },
  (el) => html`${el.count}${el.list.join('')}`,
);

for (const [name, load] of Object.entries({
  Knockon: async () => knockon,
  'Knockout, minified': () => loadKnockout(),
  'Knockout, debug build': () => loadKnockout('knockout-latest.debug.js'),
})) {
  describe(`a link to an observable of ${name}`, () => {
    const warnings = captureWarnings();
    let ko, el, source;
    before(async () => (ko = await load()));
    beforeEach(async () => {
      el = await mount(Counter);
      el.count = source = ko.observable(1);
    });

    it('takes each value, and renders and reflects it', async () => {
      expect(el.count).to.equal(1);
      source(2);
      expect(el.count).to.equal(2);
      await el.updateComplete;
      expect([textOf(el), el.getAttribute('count')]).to.eql(['2', '2']);
    });

    it('passes on writes to the property, the signal and the attribute, once each', () => {
      const [outside, inside] = [[], []];
      source.subscribe((value) => outside.push(value));
      el.signals.count.subscribe((value) => inside.push(value));
      el.count = 2;
      el.signals.count(3);
      el.setAttribute('count', '4');
      expect(outside).to.eql([2, 3, 4]);
      expect(inside).to.eql([2, 3, 4]);
    });

    it('keeps several elements in step', async () => {
      const other = await mount(Counter);
      other.count = source;
      el.count = 5;
      await other.updateComplete;
      expect(textOf(other)).to.equal('5');
    });

    it('is replaced by another observable, and not by the same one', () => {
      el.count = source;
      expect(source.getSubscriptionsCount()).to.equal(1);
      const next = ko.observable(10);
      el.count = next;
      el.count++;
      source(2);
      expect([el.count, next(), source.getSubscriptionsCount()]).to.eql([11, 11, 0]);
    });

    it('shows what a writable computed made of a write', () => {
      el.count = ko.pureComputed({ read: source, write: (value) => source(Math.min(value, 5)) });
      el.count = 9;
      expect(el.count).to.equal(5);
      el.count = 8;
      expect(el.count).to.equal(5);
    });

    it('lets the error of a writable computed through', () => {
      el.count = ko.pureComputed({ read: source, write: () => JSON.parse('{') });
      expect(() => (el.count = 2)).to.throw(SyntaxError);
    });

    it('is one-way from a read-only computed: a write lasts until its next change', () => {
      el.count = ko.pureComputed(() => source() * 2);
      el.count = 7;
      expect([el.count, source()]).to.eql([7, 1]);
      el.parentNode.append(el);
      expect(el.count).to.equal(7);
      source(2);
      expect(el.count).to.equal(4);
      el.count = 9;
      unlink(el, 'count');
      expect(el.count).to.equal(9);
    });

    it('follows the mutators of an observable array', async () => {
      const list = ko.observableArray(['a']);
      el.list = list;
      await el.updateComplete;
      list.push('b');
      await el.updateComplete;
      expect(textOf(el)).to.equal('1ab');
    });

    it('passes on valueHasMutated', () => {
      const list = ko.observableArray();
      const seen = [];
      el.list = list;
      list.subscribe(() => seen.push('source'));
      el.signals.list.subscribe(() => seen.push('signal'));
      el.signals.list.valueHasMutated();
      expect(seen).to.have.members(['source', 'signal']);
    });

    it('reads the latest value of a rate-limited source', () => {
      el.count = source = ko.observable(1).extend({ rateLimit: 1 });
      el.count = 2;
      source(3);
      expect(el.count).to.equal(3);
    });

    it('converts what the source holds without rewriting it, and refuses what does not fit', () => {
      source('12');
      el.count = 12;
      expect([el.count, source()]).to.eql([12, '12']);
      source(name);
      expect([el.count, source()]).to.eql([12, name]);
      expect(warnings).to.eql(inDevelopment([`.count = "${name}": expected a number; keeping 12.`]));
    });

    it('lets go on leaving the document, and catches up on returning', async () => {
      const list = ko.observableArray();
      const parent = el.parentNode;
      el.list = list;
      el.remove();
      await el.updateComplete;
      expect([source.getSubscriptionsCount(), list.getSubscriptionsCount()]).to.eql([0, 0]);
      source(2);
      list.push('a');
      expect(el.count).to.equal(2);
      parent.append(el);
      await el.updateComplete;
      expect([textOf(el), source.getSubscriptionsCount()]).to.eql(['2a', 1]);
    });

    it('loses nothing in a move', async () => {
      for (let i = 0; i < 3; i++) el.parentNode.append(el);
      source(2);
      await el.updateComplete;
      expect([textOf(el), source.getSubscriptionsCount()]).to.eql(['2', 1]);
    });

    it('works both ways, with no subscription, on an element that was never attached', () => {
      const loose: any = document.createElement(el.localName);
      const own = ko.observable(3);
      loose.count = own;
      loose.count++;
      expect([loose.count, own(), own.getSubscriptionsCount()]).to.eql([4, 4, 0]);
    });

    it('is made by link() and ended by unlink(), which keeps the value', () => {
      const next = ko.observable(5);
      link(el, 'count', next);
      next(6);
      unlink(el, 'count');
      next(7);
      expect(el.count).to.equal(6);
      el.count = 8;
      expect([next(), next.getSubscriptionsCount()]).to.eql([7, 0]);
    });
  });
}

describe('links', () => {
  it('take any function with subscribe and peek', async () => {
    const el = await mount(Counter);
    const inner = knockon.observable(1);
    el.count = Object.assign((value) => inner(value), {
      peek: () => inner.peek(),
      subscribe: (callback) => inner.subscribe(callback),
    });
    el.count++;
    expect([el.count, inner()]).to.eql([2, 2]);
  });

  it('join the signals of elements, even in a ring', async () => {
    const [a, b, c] = [await mount(Counter), await mount(Counter), await mount(Counter)];
    a.count = a.signals.count;
    a.count = b.signals.count;
    b.count = c.signals.count;
    c.count = a.signals.count;
    a.count = 3;
    expect([a.count, b.count, c.count]).to.eql([3, 3, 3]);
    c.count = 4;
    expect([a.count, b.count, c.count]).to.eql([4, 4, 4]);
  });

  it('never show a computed the property behind its source', async () => {
    const el = await mount(Counter);
    const source = knockon.observable(1);
    const gaps = new Set();
    knockon.computed(() => gaps.add(source() - el.count));
    el.count = source;
    gaps.clear();
    source(2);
    knockon.batch(() => {
      source(3);
      gaps.add(source() - el.count);
    });
    expect([...gaps]).to.eql([0]);
  });

  it('outlive the scope in which they were made', async () => {
    const el = await mount(Counter);
    const source = knockon.observable(1);
    knockon.scope(() => void (el.count = source)).dispose();
    expect(source.getSubscriptionsCount()).to.equal(1);
  });

  it('are made by a property binding in a template', async () => {
    const child = await mount(Counter);
    const { html: staticHtml, unsafeStatic } = await import('lit/static-html.js');
    const tag = unsafeStatic(child.localName);
    const source = knockon.observable(1);
    const parent = await mount(withProperties({}, () => staticHtml`<${tag} .count=${source}></${tag}>`));
    parent.shadowRoot.firstElementChild.count = 2;
    await parent.updateComplete;
    expect([source(), parent.renders]).to.eql([2, 1]);
  });

  it('cannot be made to a plain value by link()', async () => {
    const el = await mount(Counter);
    expect(() => link(el, 'count', 5 as any)).to.throw(
      TypeError,
      `<${el.localName}> cannot link count: expected an observable`,
    );
  });
});
