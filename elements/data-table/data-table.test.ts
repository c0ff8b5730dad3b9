import { expect, fixture, html, nextFrame, waitUntil } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { bindingTemplate } from '../../src/entries/index.js';
import { observable, observableArray } from '../../src/signals/index.js';
import './define.js';
import { sortedIndexes } from './sort.js';

const all = (el, selector) => [...el.shadowRoot.querySelectorAll(selector)];
const rows = (el) => all(el, '[part~=row]');
const texts = (el, at = 0) =>
  rows(el).map((row) => row.querySelectorAll('[part=cell]')[at].textContent.trim());
const people = () => ['Émile', 'zoe', 'Ada', 'Søren'].map((name, id) => ({ name, id }));
const columns = [{ field: 'name', label: 'Name', sortable: true }, 'id'];

async function table(properties) {
  const el = await fixture(html`<data-table label="People"></data-table>`);
  await Object.assign(el, { columns, rows: people(), ...properties }).updateComplete;
  return el;
}

function click(node) {
  const { x, y, width, height } = node.getBoundingClientRect();
  return sendMouse({ type: 'click', position: [Math.round(x + width / 2), Math.round(y + height / 2)] });
}

describe('<data-table> cells', () => {
  it('takes JSON, finds its own columns, and shows text as text', async () => {
    const el = await fixture(html`<data-table rows='[{"a":"&lt;b&gt;","b":null},{"a":0}]'></data-table>`);
    expect([texts(el), texts(el, 1)]).to.eql([
      ['<b>', '0'],
      ['', ''],
    ]);
    await expect(el).to.be.accessible();
  });

  it('draws one row for a push and one cell for an observable', async () => {
    const drawn = [];
    const name = observable('a');
    const list = observableArray([{ name, id: 1 }]);
    const render = (row, index) => (drawn.push(row.id), index);
    const el = await table({ rows: list, columns: ['name', { label: 'At', render }] });
    name('b');
    list.push({ name: 'c', id: 2 });
    await el.updateComplete;
    expect([texts(el), drawn]).to.eql([
      ['b', 'c'],
      [1, 2],
    ]);
    el.remove();
    expect([name.getSubscriptionsCount(), list.getSubscriptionsCount()]).to.eql([0, 0]);
  });

  it('draws templates, nodes and bound markup, and survives a render that throws', async () => {
    const name = observable('a');
    const renders = [
      () => html`<b>bold</b>`,
      () => new Text('node'),
      bindingTemplate('<i data-bind="text: name() + $index()"></i>'),
      () => JSON.parse('{'),
    ];
    const [report, errors] = [window.reportError, []];
    window.reportError = (error) => errors.push(error);
    const el = await table({
      rows: [{ name }],
      columns: renders.map((render) => ({ field: 'name', render })),
    });
    name('b');
    window.reportError = report;
    expect(renders.map((_, at) => texts(el, at)[0])).to.eql(['bold', 'node', 'b0', 'b']);
    expect(errors[0]).to.be.instanceOf(SyntaxError);
  });

  it('shows that it is loading, and then that it is empty', async () => {
    const el = await table({ rows: [], loading: true, selection: 'multiple' });
    expect(all(el, '[role=status]')[0].textContent).to.equal('Loading');
    await expect(el).to.be.accessible();
    await Object.assign(el, { loading: false }).updateComplete;
    expect(all(el, '[role=status]')[0].textContent).to.equal('No items');
    await expect(el).to.be.accessible();
  });
});

describe('<data-table> sorting and filtering', () => {
  const sort = (values, direction = 'ascending', locale = 'en') =>
    sortedIndexes(
      values.map((v) => ({ v })),
      'v',
      direction,
      locale,
    ).map((index) => values[index]);

  it('orders each kind of value, stably, with empty ones last', () => {
    expect(sort(['a10', null, '10', '-2', 'a9', 1.5, '1.25'])).to.eql([
      '-2',
      '1.25',
      1.5,
      '10',
      'a9',
      'a10',
      null,
    ]);
    expect(sort(['', 1, '1', NaN, 2], 'descending')).to.eql([2, 1, '1', '', NaN]);
    expect(sort([new Date(5), new Date(1)]).map(Number)).to.eql([1, 5]);
    expect(sort(['9007199254740993', '9007199254740992'])[0]).to.equal('9007199254740992');
    expect([sort(['z', 'ä']), sort(['ä', 'z'], 'ascending', 'sv')]).to.eql([
      ['ä', 'z'],
      ['z', 'ä'],
    ]);
  });

  it('reads each key once', () => {
    let reads = 0;
    const list = Array.from({ length: 500 }, (_, i) => ({
      get v() {
        return (reads++, (i * 37) % 101);
      },
    }));
    sortedIndexes(list, 'v', 'ascending', 'en');
    expect(reads).to.equal(500);
  });

  it('sorts by keyboard and leaves the array alone', async () => {
    const el = await table({ rows: Object.freeze(people()) });
    const events = [];
    el.addEventListener('sort', ({ detail }) => events.push(detail.direction));
    await sendKeys({ press: 'Tab' });
    await sendKeys({ press: 'Enter' });
    expect(texts(el)).to.eql(['Ada', 'Émile', 'Søren', 'zoe']);
    await sendKeys({ press: 'Space' });
    expect(texts(el)).to.eql(['zoe', 'Søren', 'Émile', 'Ada']);
    expect(all(el, 'th').map((th) => th.ariaSort)).to.eql(['descending', null]);
    expect(events).to.eql(['ascending', 'descending']);
  });

  it('sorts again when an observable key changes, also after a move', async () => {
    const name = observable('a');
    const el = await table({ rows: [{ name }, { name: 'm' }], sortField: 'name' });
    el.parentNode.append(el);
    await el.updateComplete;
    name('z');
    await el.updateComplete;
    expect(texts(el)).to.eql(['m', 'z']);
  });

  it('filters by text or by a predicate that reads observables', async () => {
    const filter = observable(' EMI');
    const el = await table({ filter });
    expect(texts(el)).to.eql(['Émile']);
    filter('soren');
    await el.updateComplete;
    expect(texts(el)).to.eql(['Søren']);
    const least = observable(0);
    await Object.assign(el, { filter: (row) => row.id >= least() }).updateComplete;
    least(2);
    await el.updateComplete;
    expect(texts(el)).to.eql(['Ada', 'Søren']);
  });
});

describe('<data-table> selection', () => {
  it('selects one row by click and by key', async () => {
    const value = observable(null);
    const el = await table({ selection: 'single', value });
    await click(rows(el)[1]);
    await sendKeys({ press: 'ArrowDown' });
    expect(value()).to.equal(el.rows[2]);
    expect(all(el, 'input').map((box) => box.checked)).to.eql([false, false, true, false]);
    await expect(el).to.be.accessible();
  });

  it('selects many, with one pair of events each time, and keeps what the filter hides', async () => {
    const el = await table({ selection: 'multiple' });
    const events = [];
    for (const type of ['input', 'change']) el.addEventListener(type, () => events.push(type));
    const [selectAll, first] = all(el, 'input');
    await click(first);
    expect([first.checked, selectAll.indeterminate]).to.eql([true, true]);
    await Object.assign(el, { filter: 'ada' }).updateComplete;
    await click(selectAll);
    expect(el.value.map(({ name }) => name)).to.eql(['Ada', 'Émile']);
    expect(events).to.eql(['input', 'change', 'input', 'change']);
    await expect(el).to.be.accessible();
  });
});

describe('<data-table virtual>', function () {
  this.timeout(60_000);
  const many = Array.from({ length: 100_000 }, (_, id) => ({ id, name: `Row ${id}` }));
  const until = (test) => waitUntil(test, undefined, { timeout: 20_000 });

  function inView(el, index) {
    const box = all(el, `[aria-rowindex="${index + 2}"]`)[0]?.getBoundingClientRect();
    const top = all(el, 'thead')[0].getBoundingClientRect().bottom;
    return box?.top >= top - 2 && box.bottom <= el.getBoundingClientRect().bottom + 2;
  }

  async function virtual(properties) {
    const el = await table({ rows: [], virtual: true, ...properties });
    el.style.height = '300px';
    el.rows = many;
    await until(() => inView(el, 3));
    return el;
  }

  for (const selection of ['none', 'multiple']) {
    it(`reaches both ends by keyboard with selection="${selection}"`, async () => {
      const el = await virtual({ selection });
      el.focus();
      await sendKeys({ press: 'End' });
      await until(() => inView(el, 99_999));
      expect(rows(el).length).to.be.below(200);
      expect(all(el, 'table')[0].ariaRowCount).to.equal('100001');
      const edges = (row) => [...row.children].map((cell) => cell.getBoundingClientRect().left);
      expect(edges(rows(el)[0])).to.eql(edges(all(el, 'tr')[0]));
      await expect(el).to.be.accessible();
      await sendKeys({ press: 'Home' });
      await until(() => inView(el, 0));
    });
  }

  it('filters and sorts while scrolled far down, moves, and stops being virtual', async () => {
    const el = await virtual();
    const [scroller] = all(el, '[part=scroller]');
    await until(() => scroller.scrollHeight > 1_000_000);
    scroller.scrollTop = scroller.scrollHeight / 2;
    await until(() => rows(el)[0]?.ariaRowIndex > 40_000);
    Object.assign(el, { filter: 'row 9999', sortField: 'id', sortDirection: 'descending' });
    await until(() => rows(el).length === 11);
    el.parentNode.append(el);
    await until(() => inView(el, 0));
    expect(texts(el)[0]).to.equal('Row 99999');
    await Object.assign(el, { virtual: false }).updateComplete;
    expect(rows(el).map((row) => row.style.position)).to.eql(Array(11).fill(''));
    expect(customElements.get('lit-virtualizer')).to.equal(undefined);
  });

  for (const step of [400, 1400, 300_000, -400, -1400, -300_000]) {
    it(`keeps up with a scroll of ${step}px in every frame`, async () => {
      const el = await virtual();
      const [scroller] = all(el, '[part=scroller]');
      const start = step < 0 ? 3_500_000 : 0;
      const showsRows = () => rows(el).some((row) => inView(el, row.ariaRowIndex - 2));
      scroller.scrollTop = start;
      await until(showsRows);
      for (let frame = 0; frame < 10; frame++) {
        scroller.scrollTop += step;
        await nextFrame();
      }
      await until(showsRows);
      expect(scroller.scrollTop - start).to.be.closeTo(10 * step, Math.abs(step / 2));
    });
  }

  it('scrolls sideways when it is narrow', async () => {
    const el = await virtual({ columns: ['name', 'id', 'name', 'id'] });
    el.style.width = '320px';
    expect(all(el, '[part=scroller]')[0].scrollWidth).to.be.above(500);
  });
});
