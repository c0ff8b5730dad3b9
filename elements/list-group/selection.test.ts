import { expect, fixture, html } from '@open-wc/testing';
import { resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';
import { observable, observableArray } from '../../src/signals/index.js';
import './define.js';

const FRUIT = ['Apple', 'Banana', 'Blood orange', 'Blueberry', 'Éclair'];
const list = (el) => el.shadowRoot.querySelector('[part=list]');
const rows = (el) => [...list(el).children];
const shown = (el) => rows(el).flatMap((row, index) => (row.ariaSelected === 'true' ? [index] : []));
const active = (el) => rows(el).indexOf(list(el).ariaActiveDescendantElement);

async function press(...chords) {
  for (const chord of chords) {
    const [key, modifier] = chord.split('+').reverse();
    if (modifier) await sendKeys({ down: modifier });
    await sendKeys({ press: key });
    if (modifier) await sendKeys({ up: modifier });
  }
}

async function click(target) {
  const { x, y, width, height } = target.getBoundingClientRect();
  await sendMouse({ type: 'click', position: [Math.round(x + width / 2), Math.round(y + height / 2)] });
}

async function create(selection, items = FRUIT, value = undefined) {
  const el = await fixture(
    html`<list-group label="Fruit" selection=${selection} .items=${items} .value=${value}></list-group>`,
  );
  const events = [];
  for (const type of ['input', 'change']) el.parentNode.addEventListener(type, () => events.push(type));
  el.focus();
  return { el, events };
}

describe('<list-group> selection', () => {
  after(() => resetMouse());

  it('is a plain list by default', async () => {
    const { el, events } = await create('none');
    await click(rows(el)[1]);
    expect([el.value, events, list(el).role]).to.eql([null, [], 'list']);
  });

  it('keeps the item itself, and fires once for each change by the user alone', async () => {
    const items = [{ label: 'a' }, 0, '0', false];
    const value = observable(null);
    const { el, events } = await create('single', items, value);
    for (const [index, item] of items.entries()) {
      await click(rows(el)[index]);
      expect(value()).to.equal(item);
      expect(shown(el)).to.eql([index]);
    }
    events.length = 0;
    await click(rows(el)[3]);
    value(items[0]);
    await el.updateComplete;
    expect([shown(el), active(el), events]).to.eql([[0], 0, []]);
    await press('ArrowDown');
    expect(events).to.eql(['input', 'change']);
    await expect(el).to.be.accessible();
  });

  it('selects the value of an item that is an observable, without linking to it', async () => {
    const items = [observable('a'), observable('b')];
    const { el } = await create('single', items);
    await press('Space', 'ArrowDown');
    expect([el.value, items[0]()]).to.eql(['b', 'a']);
  });

  it('reads value from the attribute', async () => {
    const single = await fixture(html`<list-group selection="single" items="[1,2]" value="2"></list-group>`);
    const multiple = await fixture(
      html`<list-group selection="multiple" items='["a","b","c"]' value='["a","c"]'></list-group>`,
    );
    expect([shown(single), shown(multiple)]).to.eql([[1], [0, 2]]);
  });

  it('moves the selection with arrows, Home, End and the page keys', async () => {
    const { el } = await create('single', FRUIT, 'Banana');
    const steps = {
      ArrowDown: 2,
      End: 4,
      ArrowUp: 3,
      Home: 0,
      PageDown: 4,
      PageUp: 0,
      'Control+ArrowDown': 0,
      Enter: 1,
    };
    for (const [key, index] of Object.entries(steps)) {
      await press(key);
      expect(el.value, key).to.equal(FRUIT[index]);
    }
  });

  for (const [typed, label] of Object.entries({
    b: 'Banana',
    bb: 'Blood orange',
    BLU: 'Blueberry',
    e: 'Éclair',
    z: null,
  })) {
    it(`finds ${label} when "${typed}" is typed`, async () => {
      const { el } = await create('single');
      await sendKeys({ type: typed });
      expect(el.value).to.equal(label);
    });
  }

  it('takes a space as part of a search only where a label has one', async () => {
    const { el } = await create('multiple');
    await sendKeys({ type: 'blood o' });
    expect([active(el), el.value]).to.eql([2, []]);
    await press('Space');
    expect(el.value).to.eql(['Blood orange']);
  });

  it('toggles with clicks and Space, in the order of the list', async () => {
    const value = observableArray();
    const { el } = await create('multiple', FRUIT, value);
    await click(rows(el)[3]);
    await press('Home', 'Space');
    expect(value()).to.eql(['Apple', 'Blueberry']);
    await click(rows(el)[3]);
    value.push('Banana');
    await el.updateComplete;
    expect(shown(el)).to.eql([0, 1]);
  });

  it('grows and shrinks a range with Shift', async () => {
    const { el } = await create('multiple');
    await press('Space', 'ArrowDown', 'ArrowDown', 'Shift+End');
    expect(shown(el)).to.eql([0, 2, 3, 4]);
    await press('Shift+ArrowUp');
    expect(shown(el)).to.eql([0, 2, 3]);
  });

  it('selects from the last press with Shift and a click or Space', async () => {
    const { el } = await create('multiple');
    await click(rows(el)[1]);
    await sendKeys({ down: 'Shift' });
    await click(rows(el)[3]);
    await sendKeys({ up: 'Shift' });
    expect(shown(el)).to.eql([1, 2, 3]);
    await press('Home', 'Shift+Space');
    expect(shown(el)).to.eql([0, 1, 2, 3]);
  });

  it('selects all and then none with Ctrl+A, and keeps what is not listed', async () => {
    const { el } = await create('multiple', FRUIT, ['Fig']);
    await press('Control+a');
    expect(el.value).to.eql([...FRUIT, 'Fig']);
    await press('Control+a');
    expect(el.value).to.eql(['Fig']);
  });

  it('keeps focus and its place as items move and go', async () => {
    const items = observableArray([...FRUIT]);
    const { el } = await create('multiple', items);
    await press('ArrowDown');
    items.reverse();
    await el.updateComplete;
    expect(active(el)).to.equal(3);
    items.splice(3, 2);
    await el.updateComplete;
    expect(active(el)).to.equal(2);
    items.removeAll();
    await press('ArrowDown');
    expect(document.activeElement === el).to.be.true;
    await expect(el).to.be.accessible();
  });

  it('scrolls the active row into view', async () => {
    const { el } = await create('single');
    el.style.maxHeight = '100px';
    await press('End');
    expect(rows(el)[4].getBoundingClientRect().bottom).to.be.closeTo(el.getBoundingClientRect().bottom, 2);
  });

  it('leaves a control in a row its clicks and keys', async () => {
    const { el } = await create('single');
    el.renderItem = () => html`<input />`;
    await el.updateComplete;
    const input = rows(el)[1].querySelector('input');
    await click(input);
    await sendKeys({ type: 'a b' });
    expect([input.value, el.value]).to.eql(['a b', null]);
  });

  it('is named by aria-label or aria-labelledby on the element', async () => {
    const box = await fixture(
      html`<div>
        <h2 id="name">Fruit</h2>
        <list-group selection="single" aria-labelledby="name"></list-group>
      </div>`,
    );
    const el = box.lastElementChild;
    expect(list(el).ariaLabelledByElements[0] === box.firstElementChild).to.be.true;
    el.removeAttribute('aria-labelledby');
    el.setAttribute('aria-label', 'Obst');
    await el.updateComplete;
    expect([list(el).ariaLabel, list(el).ariaLabelledByElements]).to.eql(['Obst', null]);
  });
});
