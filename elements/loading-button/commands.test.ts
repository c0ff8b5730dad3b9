import { aTimeout, expect, fixture } from '@open-wc/testing';
import './define.js';

async function setUp(command, target) {
  const parent = await fixture(
    `<div><loading-button commandfor="t" command="${command}" value="v">Go</loading-button>${target}</div>`,
  );
  return [...parent.children] as any[];
}

describe('<loading-button> commands', () => {
  it('opens and closes a native dialog', async () => {
    const [el, dialog] = await setUp('show-modal', '<dialog id="t"></dialog>');
    el.click();
    expect(dialog.matches(':modal')).to.be.true;
    el.command = 'close';
    el.click();
    expect([dialog.open, dialog.returnValue]).to.eql([false, 'v']);
  });

  it('drives a popover', async () => {
    const [el, popover] = await setUp('', '<div id="t" popover></div>');
    const states = ['show', 'hide', 'toggle', 'toggle'].map((verb) => {
      el.command = `${verb}-popover`;
      el.click();
      return popover.matches(':popover-open');
    });
    expect(states).to.eql([true, false, true, false]);
  });

  it('sends its command after an action that ends well, and not after one that fails', async () => {
    const [el, target] = await setUp('--saved', '<div id="t"></div>');
    const seen: unknown[] = [];
    target.addEventListener('command', (event) => seen.push([event.command, event.source === el]));
    el.action = () => Promise.reject(new Error('no'));
    el.click();
    await aTimeout(0);
    el.action = async () => 1;
    el.click();
    expect(seen).to.eql([]);
    await aTimeout(0);
    expect(seen).to.eql([['--saved', true]]);
  });
});
