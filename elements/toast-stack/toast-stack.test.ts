import { aTimeout, expect, fixture, html, waitUntil } from '@open-wc/testing';
import { resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';
import { warningsOf } from '../../test/support/page.js';
import { expectWarnings } from '../../test/support/warnings.js';
import '../modal-dialog/define.js';
import './define.js';

const messages = (root) => [...root.querySelectorAll('[part=message]')].map((each) => each.textContent);

async function create() {
  const box = await fixture(
    html`<div>
      <button>Page</button><toast-stack></toast-stack><modal-dialog heading="Edit">Body</modal-dialog>
    </div>`,
  );
  const [button, el, modal] = box.children;
  await el.updateComplete;
  return { button, el, modal, stack: el.shadowRoot.querySelector('[part=stack]') };
}

function point(type, element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return sendMouse({ type, position: [Math.round(x + width / 2), Math.round(y + height / 2)] });
}

describe('<toast-stack>', () => {
  afterEach(() => resetMouse());

  it('takes every toast away with clear(), and shows one of an unknown type all the same', async () => {
    const { el, stack } = await create();
    const warnings = await warningsOf(() => el.show('One', { type: 'fatal' }));
    el.show('Two');
    await waitUntil(() => messages(stack).length === 2);
    expectWarnings(warnings, ['show() with type "fatal"']);
    el.clear();
    await waitUntil(() => messages(stack).length === 0);
  });

  it('shows text in a live region that was there before, and errors as alerts', async () => {
    const { el, stack } = await create();
    const region = stack.querySelector('[role=status]');
    expect(region.checkVisibility()).to.equal(true);
    el.show('<b>Saved</b>');
    el.show(new Error('Failed'), { type: 'error', action: { label: 'Retry' } });
    await el.updateComplete;
    expect(messages(region)).to.eql(['<b>Saved</b>', 'Failed']);
    expect(messages(stack.querySelector('[role=alert]'))).to.eql(['Failed']);
    await expect(el).to.be.accessible();
  });

  it('repeats a message that came together with its region', async () => {
    const { el } = await create();
    const late = document.createElement('toast-stack');
    late.show('Early');
    el.after(late);
    await waitUntil(() => late.shadowRoot.querySelector('.visually-hidden')?.textContent.trim() === 'Early');
  });

  it('is bounded, and drops timed toasts first', async () => {
    const { el, stack } = await create();
    el.max = 3;
    el.show('Stays', { duration: Infinity });
    const handles = [1, 2, 3, 4].map((number) => el.show(number));
    await el.updateComplete;
    expect(messages(stack)).to.eql(['Stays', '3', '4']);
    handles[2].close();
    await el.updateComplete;
    expect(messages(stack)).to.eql(['Stays', '4']);
  });

  for (const way of ['hover', 'focus']) {
    it(`holds its timers during ${way}`, async () => {
      const { button, el, stack } = await create();
      el.show('Stays', { duration: 0 });
      await el.updateComplete;
      const close = stack.querySelector('[part=close]');
      await (way === 'hover' ? point('move', close) : close.focus());
      el.show('Brief', { duration: 50 });
      await aTimeout(200);
      expect(messages(stack)).to.eql(['Stays', 'Brief']);
      await (way === 'hover' ? point('move', button) : button.focus());
      await waitUntil(() => messages(stack).join() === 'Stays');
    });
  }

  it('is no stop for Tab while it is empty', async () => {
    const { button, el } = await create();
    const next = document.createElement('button');
    el.after(next);
    button.focus();
    await sendKeys({ press: 'Tab' });
    expect(document.activeElement === next).to.equal(true);
  });

  it('closes by keyboard, and hands the focus on and then back', async () => {
    const { button, el, stack } = await create();
    el.show('One');
    el.show('Two');
    button.focus();
    for (const press of ['Tab', 'Escape']) await sendKeys({ press });
    expect(messages(stack)).to.eql(['Two']);
    await sendKeys({ press: 'Enter' });
    expect([messages(stack), document.activeElement === button]).to.eql([[], true]);
  });

  it('can be used above a modal, and outlasts it', async () => {
    const { el, modal, stack } = await create();
    let runs = 0;
    el.show('Stays', { duration: 0 });
    el.show('Deleted', { action: { label: 'Undo', onClick: () => runs++ } });
    await el.updateComplete;
    modal.open = true;
    await waitUntil(() => stack.getRootNode() !== el.shadowRoot);
    await point('click', stack.querySelector('[part=action]'));
    expect([runs, messages(stack), modal.open]).to.eql([1, ['Stays'], true]);
    modal.remove();
    await waitUntil(() => stack.checkVisibility());
    expect(messages(el.shadowRoot)).to.eql(['Stays']);
  });
});
