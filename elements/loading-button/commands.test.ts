import { aTimeout, expect, fixture } from '@open-wc/testing';
import { clickOn } from '../../test/support/pointer.js';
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

for (const tag of ['button', 'loading-button']) {
  describe(`<${tag}> and a popover`, () => {
    const hasCommands = 'commandForElement' in document.createElement(tag);

    async function setUpPopover(attributes) {
      const parent = await fixture(
        `<div><${tag} ${attributes}>Go</${tag}><div id="t" popover>Text</div></div>`,
      );
      const [el, popover] = parent.children as any;
      const states: string[] = [];
      popover.addEventListener('beforetoggle', (event) => states.push(event.newState));
      return { el, popover, states };
    }

    const outcomes = {
      ...(hasCommands && { 'commandfor="t" command="toggle-popover"': ['open', 'closed'] }),
      'popovertarget="t"': ['open', 'closed'],
      'popovertarget="t" popovertargetaction="show"': ['open'],
    };
    for (const [attributes, expected] of Object.entries(outcomes)) {
      it(`answers two real clicks with ${attributes}`, async () => {
        const { el, states } = await setUpPopover(attributes);
        await clickOn(el);
        await clickOn(el);
        expect(states).to.eql(expected);
      });
    }

    it('gives its targets as elements, and takes them so', async () => {
      const { el, popover, states } = await setUpPopover('commandfor="t" popovertarget="t"');
      expect([el.commandForElement === popover, el.popoverTargetElement === popover]).to.eql([
        hasCommands,
        true,
      ]);
      el.removeAttribute('commandfor');
      el.removeAttribute('popovertarget');
      expect([el.commandForElement ?? null, el.popoverTargetElement]).to.eql([null, null]);
      el.popoverTargetElement = popover;
      el.click();
      el.popoverTargetAction = 'hide';
      el.click();
      el.click();
      expect(states).to.eql(['open', 'closed']);
    });
  });
}

describe('<loading-button> with an action and a popover', () => {
  it('opens the popover only when the action has ended', async () => {
    const [el, popover] = await setUp('toggle-popover', '<div id="t" popover></div>');
    let finish;
    el.action = (done) => (finish = done);
    await clickOn(el);
    expect(popover.matches(':popover-open')).to.be.false;
    finish();
    await aTimeout(0);
    expect(popover.matches(':popover-open')).to.be.true;
  });
});
