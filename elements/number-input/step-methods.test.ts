import { expect, fixture } from '@open-wc/testing';
import { recordEvents } from '../../test/support/form-suite.js';
import './define.js';

describe('stepUp() and stepDown() of <number-input>', () => {
  it('go where those of the native field go, and fire nothing', async () => {
    const attributes = 'value="4" min="0" max="10" step="2"';
    const box = await fixture(
      `<div><number-input ${attributes}></number-input><input type="number" ${attributes}></div>`,
    );
    const [el, native]: any[] = [...box.children];
    const events = recordEvents(box);
    for (const [method, ...count] of [
      ['stepUp'],
      ['stepDown', 2],
      ['stepUp', 9],
      ['stepDown'],
      ['stepDown', 9],
    ]) {
      el[method](...count);
      native[method](...count);
      expect(el.value, `${method}(${count})`).to.equal(native.valueAsNumber);
    }
    expect(events).to.eql([]);
  });
});
