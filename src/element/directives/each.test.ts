import { expect, fixture } from '@open-wc/testing';
import { render } from 'lit';
import {
  loadKnockout,
  mount,
  mountTemplate,
  textOf,
  withProperties,
} from '../../../test/support/element-kit.js';
import { batch, observable, observableArray, pureComputed } from '../../signals/index.js';
import { each, html, types } from '../index.js';

const rowsOf = (el): HTMLElement[] => [...el.shadowRoot.querySelectorAll('li')];
const textsOf = (el) => rowsOf(el).map((row) => row.textContent);
const item = (name) => ({ name: observable(name) });

/** Mounts a list, and notes which items are rendered and which rows are inserted from then on. */
async function mountList(source) {
  const rendered = [];
  const row = ({ name }) => {
    rendered.push(name.peek());
    return html`<li>${name()}</li>`;
  };
  const el = await mountTemplate(
    () =>
      html`<ul>
        ${each(source, row)}
      </ul>`,
  );
  const observer = new MutationObserver(() => undefined);
  observer.observe(el.shadowRoot, { childList: true, subtree: true });
  rendered.length = 0;
  const inserted = () =>
    observer
      .takeRecords()
      .flatMap((record) => [...record.addedNodes])
      .filter((node) => node.nodeName === 'LI')
      .map((node) => node.textContent);
  return { el, rendered, inserted };
}

describe('each', () => {
  let items;
  beforeEach(() => (items = observableArray([...'abcdef'].map(item))));

  it('renders one row for a push, and not the element', async () => {
    const { el, rendered, inserted } = await mountList(items);
    items.push(item('g'));
    expect([textOf(el), rendered, inserted()]).to.eql(['abcdefg', ['g'], ['g']]);
    expect(el.isUpdatePending).to.be.false;
  });

  it('moves two rows for a swap, and renders none', async () => {
    const { el, rendered, inserted } = await mountList(items);
    items(items().with(1, items()[4]).with(4, items()[1]));
    expect([textOf(el), rendered, inserted()]).to.eql(['aecdbf', [], ['e', 'b']]);
  });

  it('renders only the row whose observable changed', async () => {
    const { el, rendered, inserted } = await mountList(items);
    items()[2].name('x');
    expect([textOf(el), rendered, inserted()]).to.eql(['abxdef', ['x'], []]);
    expect(el.isUpdatePending).to.be.false;
  });

  it('leaves no subscription and no node behind a removed row', async () => {
    const { el } = await mountList(items);
    const list = el.shadowRoot.querySelector('ul');
    const empty = (await mountList([])).el.shadowRoot.querySelector('ul');
    items.push(item('g'));
    const removed = items.removeAll();
    expect(removed.map(({ name }) => name.getSubscriptionsCount())).to.eql([0, 0, 0, 0, 0, 0, 0]);
    expect(list.childNodes.length).to.equal(empty.childNodes.length);
  });

  for (const seed of [1, 2, 3]) {
    it(`matches the array through random edits, and keeps each item’s row (seed ${seed})`, async () => {
      let state = seed;
      const below = (limit) => (state = (state * 48271) % 2147483647) % limit;
      const all = [...items()];
      const fresh = () => all[all.push(item(`n${all.length}`)) - 1];
      const some = () => items()[below(items().length || 1)];
      const { el } = await mountList(items);
      const parent = el.parentNode;
      const edits = [
        () => items.push(fresh(), fresh()),
        () => items.unshift(fresh()),
        () => items.pop(),
        () => items.shift(),
        () => items.splice(below(12) - 4, below(3), fresh(), fresh()),
        () => items.reverse(),
        () => items.sort(() => below(3) - 1),
        () => items.remove(() => below(5) === 0),
        () => items.replace(some(), fresh()),
        () => items([fresh(), ...items().slice(1).reverse()]),
        () => some()?.name(`r${below(99)}`),
      ];
      const edit = () => edits[below(edits.length)]();
      const ways = [
        edit,
        edit,
        () => batch(() => [edit(), edit()]),
        () => [el.remove(), edit(), parent.append(el)],
      ];
      for (let step = 0; step < 200; step++) {
        const rows = rowsOf(el);
        const before = new Map(items().map((one, index) => [one, rows[index]]));
        ways[below(ways.length)]();
        expect(textsOf(el)).to.eql(items().map(({ name }) => name()));
        expect(rowsOf(el).every((row, index) => (before.get(items()[index]) ?? row) === row)).to.be.true;
      }
      expect(all.filter(({ name }) => name.getSubscriptionsCount())).to.have.members(items());
      el.remove();
      expect([items, ...all.map(({ name }) => name)].filter((one) => one.getSubscriptionsCount())).to.eql([]);
    });
  }

  it('keeps indexes right, with equal items and between siblings', async () => {
    const letters = observableArray([...'aab']);
    const el = await mountTemplate(
      () => html`[${each(letters, (letter, index) => html`${index}${letter}`)}]`,
    );
    letters.unshift('b');
    letters.push('a');
    expect(textOf(el)).to.equal('[0b1a2a3b4a]');
  });

  it('takes a computed, a function and Knockout’s own array', async () => {
    const theirs = (await loadKnockout()).observableArray([1]);
    const ours = observableArray([1]);
    const sources = [pureComputed(() => ours().map((n) => n * 2)), () => ours().slice(1), theirs];
    const el = await mountTemplate(() => sources.map((source) => html`${each(source, String)};`));
    ours.push(2);
    theirs.push(3);
    expect(textOf(el)).to.equal('24;2;13;');
  });

  it('takes a plain array, a linked property, or nothing', async () => {
    const el = await mount(withProperties({ list: types.array }, (el) => html`${each(el.list, (n) => n)}`));
    for (const [list, text] of [
      [[1, 2], '12'],
      [null, ''],
      [observableArray([3]), '3'],
    ]) {
      el.list = list;
      await el.updateComplete;
      expect(textOf(el)).to.equal(text);
    }
  });

  it('follows another array, and renders every row for another template', async () => {
    const container = await fixture<HTMLElement>('<div></div>');
    const show = (list, mark) => render(html`${each(list, (n) => `${n}${mark}`)}`, container);
    const [first, second] = [observableArray([1, 2]), observableArray([2, 3])];
    show(first, '.');
    show(second, '!');
    second.push(4);
    expect([container.textContent, first.getSubscriptionsCount()]).to.eql(['2!3!4!', 0]);
  });

  it('nests, and lets go of the inner list with its row', async () => {
    const inner = observableArray([item('a')]);
    const groups = observableArray([inner]);
    const el = await mountTemplate(() => html`${each(groups, (group) => each(group, ({ name }) => name()))}`);
    inner.push(item('b'));
    groups.unshift(observableArray([item('c')]));
    expect(textOf(el)).to.equal('cab');
    groups.pop();
    expect([inner, ...inner().map(({ name }) => name)].map((one) => one.getSubscriptionsCount())).to.eql([
      0, 0, 0,
    ]);
    expect(textOf(el)).to.equal('c');
  });

  it('goes on after a row has thrown', async () => {
    const texts = observableArray(['1']);
    const el = await mountTemplate(() => html`${each(texts, (text) => JSON.parse(text))}`);
    expect(() => texts(['{', '2'])).to.throw(SyntaxError);
    expect(textOf(el)).to.equal('2');
    texts(['3', '2']);
    expect(textOf(el)).to.equal('32');
  });

  it('follows a change that removing a row sets off', async () => {
    const letters = observableArray([...'abc']);
    customElements.define(
      'test-leaver',
      class extends HTMLElement {
        disconnectedCallback() {
          if (this.textContent === 'a') letters.push('z');
        }
      },
    );
    const el = await mountTemplate(
      () => html`${each(letters, (letter) => html`<test-leaver>${letter}</test-leaver>`)}`,
    );
    letters.shift();
    letters.unshift('y');
    expect(textOf(el)).to.equal('ybcz');
  });

  it('says what is wrong with its source or its place', () => {
    const show = (template) => () => render(template, document.createElement('div'));
    expect(show(html`${each(5 as any, String)}`)).to.throw(
      'expected an array or an observable of one, got 5',
    );
    expect(show(html`<p title=${each([], String)}></p>`)).to.throw('belongs between tags');
  });
});
