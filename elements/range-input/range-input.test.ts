import { expect, fixture } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { applyBindings } from '../../src/bindings/index.js';
import { observable } from '../../src/signals/index.js';
import { click, formSuite, recordEvents } from '../../test/support/form-suite.js';
import './define.js';

const make = (attributes = '') => fixture<any>(`<range-input label="Level" ${attributes}></range-input>`);
const input = (range) => range.shadowRoot.querySelector('input');
const shown = (range) => range.shadowRoot.querySelector('[part=value]').textContent;

async function press(range, key) {
  range.focus();
  await sendKeys({ press: key });
}

formSuite({
  tag: 'range-input',
  role: 'slider',
  inlineError: true,
  empty: { value: null, submitted: ['50'] },
  filled: { value: 100, submitted: ['100'], attribute: 'value="100"' },
  fill: (control) => press(control, 'End'),
});

describe('<range-input>', () => {
  it('rests on the step nearest to the middle', async () => {
    const range = await make('min="200" max="210" step="4"');
    expect([range.value, shown(range)]).to.eql([204, '204']);
  });

  it('keeps a value that is set to where it rests', async () => {
    const range = await make();
    range.value = 50;
    range.max = 200;
    expect(range.value).to.equal(50);
  });

  it('keeps a bound value that is where it rests', async () => {
    const range = await make('data-bind="value: level, attr: { max: 200 }"');
    applyBindings({ level: observable(50) }, range);
    expect([range.value, range.max]).to.eql([50, 200]);
  });

  it('takes its numbers in any order', async () => {
    const entries = Object.entries({ value: 250.5, min: 200, max: 300, step: 0.5 });
    for (const first of entries.keys()) {
      const range = await make();
      for (const [name, value] of [...entries.slice(first), ...entries.slice(0, first)]) {
        range[name] = value;
        await range.updateComplete;
      }
      expect([range.value, input(range).value]).to.eql([250.5, '250.5']);
    }
  });

  it('steps without drift, and shows the value in its locale', async () => {
    const range = await make('max="1" step="0.1" value="0" lang="de"');
    for (let count = 0; count < 3; count++) await press(range, 'ArrowRight');
    expect([range.value, shown(range)]).to.eql([0.3, '0,3']);
  });

  it('leaves an outlying model alone until the user acts', async () => {
    const range = await make();
    const level = observable(150.25);
    range.value = level;
    await press(range, 'Tab');
    expect([level(), shown(range), range.validity.rangeOverflow]).to.eql([150.25, '150.25', true]);
    await press(range, 'End');
    expect([level(), range.validity.valid]).to.eql([100, true]);
  });

  it('takes a click on the resting thumb as the required answer', async () => {
    const range = await make('required max="2"');
    const events = recordEvents(range);
    await click(input(range));
    expect([range.value, events]).to.eql([1, ['input', 'change']]);
  });

  it('runs from right to left', async () => {
    const range = await make('dir="rtl" value="5"');
    const events = recordEvents(range);
    await press(range, 'ArrowLeft');
    expect([range.value, events]).to.eql([6, ['input', 'change']]);
    await press(range, 'ArrowRight');
    expect(range.value).to.equal(5);
  });

  it('shows and announces the text of formatValue', async () => {
    const range = await make('value="5"');
    range.formatValue = (value) => `${value} km`;
    await range.updateComplete;
    expect([shown(range), input(range).ariaValueText]).to.eql(['5 km', '5 km']);
  });
});
