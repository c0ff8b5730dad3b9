import { aTimeout, expect, fixture, html, nextFrame, waitUntil } from '@open-wc/testing';
import {
  a11ySnapshot,
  findAccessibilityNode,
  resetMouse,
  sendKeys,
  sendMouse,
} from '@web/test-runner-commands';
import { observable } from '../../src/signals/index.js';
import { LitElement } from 'lit';
import { removeDialogs } from '../../test/support/dialogs.js';
import { define } from '../../test/support/element-kit.js';
import { clickOn } from '../../test/support/pointer.js';
import '../loading-button/define.js';
import '../modal-dialog/define.js';
import '../text-input/define.js';
import './define.js';

const tip = (el) => el.shadowRoot.querySelector('[part=tip]');
const showing = (el) => tip(el).matches(':popover-open');

function hover(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return sendMouse({ type: 'move', position: [Math.round(x + width / 2), Math.round(y + height / 2)] });
}

async function description(name) {
  await nextFrame();
  return findAccessibilityNode(await a11ySnapshot({}), (node) => node.name === name).description;
}

describe('<tool-tip>', () => {
  beforeEach(() => sendMouse({ type: 'move', position: [500, 500] }));
  after(() => resetMouse());

  it('opens on hover, stays while it is hovered itself, and closes on leaving', async () => {
    const el = await fixture(html`<tool-tip text="Saves" delay="20"><button>Save</button></tool-tip>`);
    await hover(el.firstElementChild);
    await waitUntil(() => showing(el) && tip(el).dataset.placement);
    await hover(tip(el));
    await aTimeout(250);
    expect(showing(el)).to.equal(true);
    await expect(el).to.be.accessible();
    await sendMouse({ type: 'move', position: [500, 500] });
    await waitUntil(() => !showing(el));
  });

  it('waits for its delay on hover but not on focus, and links open', async () => {
    const open = observable(false);
    const el = await fixture(
      html`<tool-tip text="Saves" delay="60000" .open=${open}><button>Save</button></tool-tip>`,
    );
    await hover(el.firstElementChild);
    expect(open()).to.equal(false);
    await sendKeys({ press: 'Shift' });
    el.firstElementChild.focus();
    expect(open()).to.equal(true);
    await sendKeys({ press: 'Escape' });
    expect([open(), showing(el)]).to.eql([false, false]);
    open(true);
    await el.updateComplete;
    expect(showing(el)).to.equal(true);
  });

  it('describes a control in a shadow root with live content', async () => {
    const el = await fixture(
      html`<tool-tip><loading-button>Save</loading-button><b slot="content">One</b></tool-tip>`,
    );
    expect(await description('Save')).to.equal('One');
    el.querySelector('b').textContent = 'Two';
    expect(await description('Save')).to.equal('Two');
    el.disabled = true;
    expect(await description('Save')).to.equal(undefined);
  });

  it('adds to the description of the trigger that it points at, and restores it', async () => {
    const box = await fixture(
      html`<div>
        <button id="go" aria-describedby="hint">Go</button>
        <p id="hint">Hint</p>
        <tool-tip for="go">Tip</tool-tip>
      </div>`,
    );
    expect(await description('Go')).to.equal('Hint Tip');
    box.lastElementChild.remove();
    expect(box.firstElementChild.getAttribute('aria-describedby')).to.equal('hint');
  });

  it('finds a trigger that comes later', async () => {
    const el = await fixture(html`<tool-tip for="late" text="Tip"></tool-tip>`);
    const button = Object.assign(document.createElement('button'), { id: 'late', textContent: 'Late' });
    el.before(button);
    button.focus();
    expect(await description('Late')).to.equal('Tip');
    expect(showing(el)).to.equal(true);
  });

  it('gives a clone a description of its own', async () => {
    const el = await fixture(html`<tool-tip text="One"><button>First</button></tool-tip>`);
    const clone = el.cloneNode(true);
    clone.text = 'Two';
    clone.firstElementChild.textContent = 'Second';
    el.after(clone);
    expect([await description('First'), await description('Second')]).to.eql(['One', 'Two']);
  });

  const foreign = define(
    class extends LitElement {
      render() {
        return html`<button>Go</button>`;
      }
    },
  );
  const controlIn = (target) => target.shadowRoot?.querySelector('input, button') ?? target;
  const describedBy = async (target) => {
    await aTimeout(0);
    return (controlIn(target).ariaDescribedByElements ?? [])
      .map((each) => each.textContent.trim())
      .filter(Boolean);
  };

  for (const tag of ['button', 'loading-button', 'text-input']) {
    it(`goes on describing a <${tag}> whose own description changes`, async () => {
      const box = await fixture(
        `<div><tool-tip text="Tip"><${tag}></${tag}></tool-tip><p id="own">Own</p></div>`,
      );
      const target: any = box.querySelector(tag);
      expect(await describedBy(target)).to.eql(['Tip']);
      target.setAttribute('aria-describedby', 'own');
      expect(await describedBy(target)).to.eql(['Own', 'Tip']);
      target.removeAttribute('aria-describedby');
      target.requestUpdate?.();
      expect(await describedBy(target)).to.eql(['Tip']);
      target.parentNode.disabled = true;
      expect(await describedBy(target)).to.eql([]);
    });
  }

  it('goes on describing a field that shows an error', async () => {
    const el = await fixture('<tool-tip text="Tip"><text-input label="Name"></text-input></tool-tip>');
    const field: any = el.firstElementChild;
    await describedBy(field);
    field.error = 'Taken';
    expect(await describedBy(field)).to.eql(['Taken', 'Tip']);
  });

  it('describes the control of an element that does not pass its description on', async () => {
    const el = await fixture(`<tool-tip text="Tip"><${foreign}></${foreign}></tool-tip>`);
    expect(await describedBy(el.firstElementChild)).to.eql(['Tip']);
  });

  it('describes a trigger that replaces the one it pointed at', async () => {
    const box = await fixture(
      '<div><p><button id="b"></button></p><tool-tip for="b" text="Tip"></tool-tip></div>',
    );
    box.firstElementChild.innerHTML = '<button id="b"></button>';
    expect(await describedBy(box.querySelector('button'))).to.eql(['Tip']);
  });

  for (const tag of ['dialog', 'modal-dialog']) {
    it(`comes back from a <${tag}> that a key closes, and not from one that the mouse closes`, async () => {
      const box = await fixture(
        `<div><tool-tip text="Tip" delay="0"><button>Open</button></tool-tip>
        <${tag}><input><button>Done</button></${tag}></div>`,
      );
      const el: any = box.firstElementChild;
      const [opener, done] = box.querySelectorAll('button');
      const dialog: any = box.lastElementChild;
      opener.onclick = () => (tag === 'dialog' ? dialog.showModal() : dialog.show());
      done.onclick = () => dialog.close();
      await clickOn(opener);
      expect(el.open).to.equal(false);
      await sendKeys({ press: 'a' });
      await clickOn(done);
      expect(el.open).to.equal(false);
      opener.focus();
      await sendKeys({ press: 'Enter' });
      await clickOn(done);
      expect([el.open, document.activeElement === opener]).to.eql([false, true]);
      await sendKeys({ press: 'Enter' });
      await sendKeys({ press: 'Escape' });
      expect(el.open).to.equal(true);
      await removeDialogs();
    });
  }

  it('shows nothing while it is empty, and wraps bare text', async () => {
    const el = await fixture(html`<tool-tip open>Word</tool-tip>`);
    expect(showing(el)).to.equal(false);
    el.content = '<b>Meaning</b>';
    await el.updateComplete;
    expect([showing(el), tip(el).textContent.trim()]).to.eql([true, '<b>Meaning</b>']);
  });
});
