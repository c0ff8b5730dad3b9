import { expect, fixture, nextFrame } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { click, formSuite, recordEvents } from '../../test/support/form-suite.js';
import './define.js';

async function press(...keys) {
  for (const key of keys) await sendKeys({ press: key });
}

const labels = (el) =>
  [...el.shadowRoot.querySelectorAll('[role=option]')].map((row) => row.textContent.trim());
const status = (el) => el.shadowRoot.querySelector('[role=status]').textContent;
const inputOf = (el) => el.shadowRoot.querySelector('input');

async function combo(properties = {}) {
  const el: any = await fixture('<combo-box label="City"></combo-box>');
  Object.assign(el, {
    options: [
      { value: 1, label: 'Zürich' },
      { value: 2, label: 'Łódź' },
    ],
    ...properties,
  });
  el.focus();
  return el;
}

formSuite({
  tag: 'combo-box',
  content: '<option>a</option><option>b</option>',
  role: 'combobox',
  inlineError: true,
  empty: { value: null, submitted: [''] },
  filled: { value: 'a', attribute: 'value="a"', submitted: ['a'] },
  async fill(control) {
    control.focus();
    await press('a', 'ArrowDown', 'Enter');
  },
});

describe('<combo-box>', () => {
  it('filters without case and accents, and Enter takes the first match', async () => {
    const el = await combo();
    const events = recordEvents(el);
    await sendKeys({ type: 'LOD' });
    expect([labels(el), status(el)]).to.eql([['Łódź'], 'Results: 1']);
    await expect(el).to.be.accessible();
    await press('Enter');
    expect([el.value, inputOf(el).value, events]).to.eql([2, 'Łódź', ['input', 'change']]);
  });

  it('picks by a click, and submits with Enter only while shut', async () => {
    const el = await combo();
    const form = await fixture('<form></form>');
    let count = 0;
    form.addEventListener('submit', (event) => (event.preventDefault(), count++));
    form.append(el);
    await click(inputOf(el));
    await click(el.shadowRoot.querySelector('#option-1'));
    expect([el.value, el.open]).to.eql([2, false]);
    await press('ArrowDown', 'ArrowUp', 'Enter', 'Enter');
    expect([el.value, count]).to.eql([1, 1]);
  });

  it('goes round the ends of the list', async () => {
    const el = await combo();
    await press('ArrowUp', 'ArrowDown', 'Enter');
    expect(el.value).to.equal(1);
  });

  it('keeps text that matches nothing, with a message', async () => {
    const el = await combo({ value: 1 });
    await press('End', 'x');
    expect(status(el)).to.equal('No matches');
    await expect(el).to.be.accessible();
    await press('Escape');
    el.blur();
    await el.updateComplete;
    expect([el.value, inputOf(el).value, el.validity.badInput]).to.eql([null, 'Zürichx', true]);
    el.value = 2;
    expect([el.text, el.validity.valid]).to.eql(['Łódź', true]);
  });

  it('takes any text with allow-custom', async () => {
    const el = await combo({ allowCustom: true });
    await press('z', 'Enter');
    expect(el.value).to.equal('z');
  });

  it('lists only the latest answer, and asks again after a failure', async () => {
    const calls: any[] = [];
    const el = await combo({
      source: (query, signal) =>
        new Promise((resolve, reject) => calls.push({ query, signal, resolve, reject })),
    });
    await press('a', 'b');
    expect([status(el), calls.map(({ signal }) => signal.aborted)]).to.eql(['Loading', [true, false]]);
    calls[1].resolve(['new']);
    calls[0].resolve(['old']);
    await nextFrame();
    expect(labels(el)).to.eql(['new']);
    await press('c');
    calls[2].reject(new Error('Offline'));
    await nextFrame();
    expect(status(el)).to.equal('The options could not be loaded.');
    await press('Enter');
    el.remove();
    expect([calls[3].query, calls[3].signal.aborted]).to.eql(['abc', true]);
  });

  it('leaves the keys of a composition alone', async () => {
    const el = await combo();
    await press('z');
    inputOf(el).dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', isComposing: true }));
    expect([el.value, el.open]).to.eql([null, true]);
  });
});
