import { aTimeout, expect, fixture } from '@open-wc/testing';
import { a11ySnapshot, findAccessibilityNode, sendKeys } from '@web/test-runner-commands';
import { removeDialogs } from '../../test/support/dialogs.js';
import { observable } from '../../src/signals/index.js';
import './define.js';

async function setUp(content = '<input>', attributes = '') {
  const parent = await fixture(
    `<div><modal-dialog heading="Edit" ${attributes}>${content}</modal-dialog></div>`,
  );
  const el: any = parent.firstElementChild;
  const log: string[] = [];
  for (const type of ['open', 'cancel', 'close']) {
    el.addEventListener(type, () => log.push(type));
    parent.addEventListener(type, () => log.push(`bubbled ${type}`));
  }
  await el.updateComplete;
  const dialog = el.shadowRoot.querySelector('dialog');
  const shown = async () => (await aTimeout(0), dialog.matches(':modal'));
  return { parent, el, log, dialog, shown };
}

describe('<modal-dialog>', () => {
  afterEach(removeDialogs);

  it('opens from its attribute, and is accessible', async () => {
    const { el, shown } = await setUp('Text <button slot="footer">OK</button>', 'open');
    expect(await shown()).to.be.true;
    expect(el.matches(':state(open)')).to.be.true;
    await expect(el).to.be.accessible();
  });

  it('resolves show() with the return value, and fires events that do not bubble', async () => {
    const { el, log, shown } = await setUp();
    const result = el.show();
    expect(el.show()).to.equal(result);
    expect(await shown()).to.be.true;
    el.close('yes');
    el.close('twice');
    expect([await result, await shown(), el.returnValue]).to.eql(['yes', false, 'yes']);
    expect(log).to.eql(['open', 'close']);
  });

  it('has closed by the time show() resolves', async () => {
    const { el, dialog, shown } = await setUp();
    const result = el.show().then(() => dialog.open);
    await shown();
    el.close();
    expect(await result).to.be.false;
  });

  it('gives each show() its own value', async () => {
    const { el, shown } = await setUp();
    const first = el.show();
    el.close('one');
    const second = el.show();
    expect([await first, await shown()]).to.eql(['one', true]);
    el.open = false;
    expect(await second).to.equal('');
  });

  it('links open both ways', async () => {
    const { el, shown, log } = await setUp();
    const open = (el.open = observable(false));
    open(true);
    expect(await shown()).to.be.true;
    await sendKeys({ press: 'Escape' });
    expect([open(), await shown(), log]).to.eql([false, false, ['open', 'cancel', 'close']]);
  });

  it('stays open for as long as cancel is prevented', async () => {
    const { el, shown, log, dialog } = await setUp('<input>', 'open');
    el.addEventListener('cancel', (event) => event.preventDefault());
    log.length = 0;
    for (let press = 0; press < 3; press++) await sendKeys({ press: 'Escape' });
    el.shadowRoot.querySelector('[part=close]').click();
    dialog.requestClose();
    expect([await shown(), log]).to.eql([true, Array(5).fill('cancel')]);
  });

  it('leaves Escape to a popover, and to a listener that prevents it', async () => {
    const { el, shown } = await setUp('<input><div popover>Tip</div>', 'open');
    el.querySelector('[popover]').showPopover();
    await sendKeys({ press: 'Escape' });
    expect([await shown(), !!el.querySelector(':popover-open')]).to.eql([true, false]);
    el.addEventListener('keydown', (event) => event.preventDefault());
    await sendKeys({ press: 'Escape' });
    expect(await shown()).to.be.true;
  });

  it('follows when the browser closes the native dialog', async () => {
    const { el, dialog, shown } = await setUp();
    const result = el.show();
    await shown();
    dialog.close('forced');
    expect([await result, el.open]).to.eql(['forced', false]);
  });

  it('does not take the events of its content for its own', async () => {
    const { el, log, shown } = await setUp('<input type="file">');
    el.open = true;
    await shown();
    for (const type of ['open', 'cancel', 'close'])
      el.firstChild.dispatchEvent(new Event(type, { bubbles: true }));
    expect([await shown(), log]).to.eql([true, ['open']]);
  });

  it('shows the footer only when it has content', async () => {
    const { el, shown } = await setUp('Text', 'open');
    const footer = el.shadowRoot.querySelector('[part=footer]');
    expect(footer.offsetHeight).to.equal(0);
    el.insertAdjacentHTML('beforeend', '<button slot="footer">OK</button>');
    await shown();
    expect(footer.offsetHeight).to.be.above(0);
  });

  it('is one node in the accessibility tree, with the role and name of the host, and none while closed', async () => {
    const { el, shown } = await setUp(
      '<p id="why">For good</p>',
      'role="alertdialog" aria-describedby="why"',
    );
    const dialogs = async () => {
      await shown();
      const found: string[] = [];
      findAccessibilityNode(await a11ySnapshot({}), ({ role, name }: any) => {
        if (/dialog/.test(role)) found.push(`${role} ${name}`);
        return false;
      });
      return found;
    };
    expect(await dialogs()).to.eql([]);
    el.open = true;
    expect(await dialogs()).to.eql(['alertdialog Edit']);
    expect(el.shadowRoot.querySelector('dialog').ariaDescribedByElements[0].id).to.equal('why');
    el.setAttribute('aria-label', 'Sure?');
    expect(await dialogs()).to.eql(['alertdialog Sure?']);
    el.removeAttribute('role');
    el.setAttribute('aria-labelledby', 'why');
    expect(await dialogs()).to.eql(['dialog For good']);
  });

  describe('item', () => {
    it('holds it open while it is not null, even when falsy', async () => {
      const { el, shown } = await setUp();
      const item = (el.item = observable<unknown>(null));
      for (const value of [{}, null, 0, '', undefined]) {
        item(value);
        expect(await shown()).to.equal(value != null);
      }
    });

    it('is set to null however it closes', async () => {
      const { el, shown } = await setUp();
      const item = (el.item = observable<unknown>(null));
      for (const close of [() => el.close(), () => (el.open = false), () => sendKeys({ press: 'Escape' })]) {
        item({});
        await shown();
        await close();
        expect([await shown(), item()]).to.eql([false, null]);
      }
    });

    it('stays open when the model answers null with the next record', async () => {
      const { el, shown } = await setUp();
      const item = (el.item = observable<unknown>('first'));
      const next = item.subscribe((value) => value ?? item('second'));
      await shown();
      el.close();
      expect([await shown(), el.item]).to.eql([true, 'second']);
      next.dispose();
    });
  });

  describe('removal', () => {
    it('closes it, settles show() and frees the page', async () => {
      const { el, shown } = await setUp();
      const result = el.show();
      await shown();
      el.remove();
      expect(getComputedStyle(document.documentElement).overflow).to.equal('visible');
      expect([await result, el.open]).to.eql(['', false]);
    });

    it('is not a move, which keeps it open with its focus', async () => {
      const { parent, el, shown, log } = await setUp('<input><input id="second">');
      el.open = true;
      await shown();
      el.lastChild.focus();
      parent.append(el);
      el.remove();
      await Promise.resolve();
      parent.append(el);
      await aTimeout(50);
      expect([await shown(), log, document.activeElement!.id]).to.eql([true, ['open'], 'second']);
      expect(getComputedStyle(document.documentElement).overflow).to.equal('hidden');
    });
  });
});
