import { expect, fixture } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import './define.js';

/** A focused combo box that holds "tea", with a field after it for Tab to go to. */
async function create() {
  const box = await fixture(`<div>
    <combo-box label="Drink" value="tea" clearable>
      <option value="tea">Tea</option><option value="coffee">Coffee</option>
    </combo-box><input></div>`);
  const el: any = box.firstElementChild;
  await el.updateComplete;
  el.focus();
  el.shadowRoot.querySelector('input').select();
  return el;
}

describe('leaving a <combo-box>', () => {
  it('chooses the option whose label was typed, in any case', async () => {
    const el = await create();
    await sendKeys({ type: 'coffee' });
    el.blur();
    expect(el.value).to.equal('coffee');
  });

  it('clears the value if the text was deleted', async () => {
    const el = await create();
    await sendKeys({ press: 'Backspace' });
    el.blur();
    expect([el.value, el.validity.valid]).to.eql([null, true]);
  });

  it('by Tab chooses the option that the arrows are on', async () => {
    const el = await create();
    await sendKeys({ type: 'cof' });
    await sendKeys({ press: 'ArrowDown' });
    await sendKeys({ press: 'Tab' });
    expect(el.value).to.equal('coffee');
  });
});
