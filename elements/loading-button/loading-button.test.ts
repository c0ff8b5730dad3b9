import { aTimeout, expect, fixture, html, oneEvent } from '@open-wc/testing';
import { a11ySnapshot, findAccessibilityNode, sendKeys } from '@web/test-runner-commands';
import { observable } from '../../src/signals/index.js';
import { freshTag } from '../../test/support/element-kit.js';
import './define.js';
import { LoadingButton } from './loading-button.js';

async function setUp(action?) {
  const parent = await fixture(html`<div><loading-button .action=${action}>Save it</loading-button></div>`);
  const el: any = parent.firstElementChild;
  await el.updateComplete;
  const log: unknown[] = [];
  for (const type of ['done', 'fail']) parent.addEventListener(type, (e: any) => log.push([type, e.detail]));
  el.onDone = (result) => log.push(['onDone', result]);
  return { parent, el, log, button: el.shadowRoot.querySelector('button') };
}

const never = () => new Promise(() => {});

describe('<loading-button>', () => {
  const error = new Error('no');
  const successes = {
    'returns a promise': async () => 7,
    'returns a thenable': () => ({ then: (resolve) => resolve(7) }),
    'returns a plain value': () => 7,
    'calls done at once': (done) => done(7),
    'calls done later, and returns a timer': (done) => setTimeout(done, 0, 7),
    'calls done twice': (done) => [7, 8].forEach((value) => done(value)),
    'takes the signal and returns a promise': async (_done, _signal) => 7,
  };
  for (const [name, action] of Object.entries(successes)) {
    it(`ends well when the action ${name}`, async () => {
      const { el, log } = await setUp(action);
      el.click();
      expect(el.loading).to.be.true;
      await oneEvent(el, 'done');
      await aTimeout(0);
      expect(log).to.eql([
        ['done', 7],
        ['onDone', 7],
      ]);
      expect(el.loading).to.be.false;
    });
  }

  const failures = {
    rejects: () => Promise.reject(error),
    'passes an error to done': (done) => done(error),
    throws: () => {
      throw error;
    },
  };
  for (const [name, action] of Object.entries(failures)) {
    it(`fails, and is usable again, when the action ${name}`, async () => {
      const { el, log } = await setUp(action);
      for (let press = 0; press < 2; press++) {
        el.click();
        await aTimeout(0);
      }
      expect(log).to.eql(Array(2).fill(['fail', error]));
    });
  }

  it('keeps its size and focus, and says that it is busy', async () => {
    const { el, button } = await setUp(never);
    const before = el.getBoundingClientRect().toJSON();
    el.focus();
    await sendKeys({ press: 'Enter' });
    expect(el.matches('[loading]:state(loading)')).to.be.true;
    expect(el.getBoundingClientRect().toJSON()).to.eql(before);
    expect(el.shadowRoot.activeElement === button).to.be.true;
    expect([button.ariaBusy, button.ariaDisabled]).to.eql(['true', 'true']);
    expect(el.shadowRoot.querySelector('[role=status]').textContent).to.equal('Loading');
    await expect(el).to.be.accessible();
  });

  it('ignores every activation while it runs', async () => {
    let runs = 0;
    let clicks = 0;
    const { el, button } = await setUp(() => (runs++, never()));
    el.addEventListener('click', () => clicks++);
    el.focus();
    await sendKeys({ press: 'Space' });
    await sendKeys({ press: 'Enter' });
    el.click();
    el.loading = false;
    button.click();
    expect([runs, clicks]).to.eql([1, 1]);
  });

  it('is held back by preventDefault(), and not by stopping the click', async () => {
    const { parent, el, log } = await setUp(() => 1);
    const counts: number[] = [];
    for (const method of ['preventDefault', 'stopPropagation', 'stopImmediatePropagation']) {
      parent.addEventListener('click', (event) => event[method](), { once: true });
      el.click();
      await aTimeout(0);
      counts.push(log.splice(0).length);
    }
    expect(counts).to.eql([0, 2, 2]);
  });

  it('aborts on removal, drops the late result, and works on its return', async () => {
    const calls: any[] = [];
    const { parent, el, log } = await setUp((done, signal) => calls.push({ done, signal }));
    el.click();
    el.remove();
    await aTimeout(0);
    expect([calls[0].signal.aborted, el.loading]).to.eql([true, false]);
    parent.append(el);
    el.click();
    calls[0].done();
    await aTimeout(0);
    expect([calls[1].signal.aborted, el.loading, log]).to.eql([false, true, []]);
  });

  it('carries on through a move', async () => {
    let signal;
    const { parent, el } = await setUp((_done, given) => (signal = given));
    el.click();
    el.remove();
    await Promise.resolve();
    parent.append(el);
    await aTimeout(0);
    expect([signal.aborted, el.loading]).to.eql([false, true]);
  });

  it('links loading both ways', async () => {
    const { el, log } = await setUp(() => 1);
    const busy = (el.loading = observable(true));
    el.click();
    await aTimeout(0);
    expect(log).to.eql([]);
    busy(false);
    el.click();
    expect(busy()).to.be.true;
    await aTimeout(0);
    expect(busy()).to.be.false;
  });

  it('follows disabled without waiting for a render', async () => {
    const { el } = await setUp(never);
    el.disabled = true;
    el.click();
    expect(el.loading).to.be.false;
    el.disabled = false;
    el.click();
    expect(el.loading).to.be.true;
  });

  it('grows with size, and takes an accessible name', async () => {
    const { el, button } = await setUp();
    const heights: number[] = [];
    el.ariaLabel = 'Save the draft';
    for (el.size of ['small', 'medium', 'large']) {
      await el.updateComplete;
      heights.push(el.offsetHeight);
    }
    expect(heights).to.eql([32, 40, 48]);
    expect(button.ariaLabel).to.equal('Save the draft');
  });

  for (const scheme of ['light', 'dark']) {
    it(`is accessible in every variant in ${scheme}`, async () => {
      const variants = ['primary', 'secondary', 'ghost', 'success', 'warning', 'danger'];
      const buttons = variants.map((name) => `<loading-button variant="${name}">Go on</loading-button>`);
      const parent = await fixture<HTMLElement>('<div></div>');
      Object.assign(parent.style, { colorScheme: scheme, background: 'Canvas' });
      parent.innerHTML = `${buttons.join('')}<loading-button disabled>Go on</loading-button>`;
      await aTimeout(0);
      await expect(parent).to.be.accessible();
    });
  }
});

for (const tag of ['button', 'loading-button']) {
  describe(`<${tag}> focus`, () => {
    it('is taken as soon as it is added or enabled, and not once it is disabled', async () => {
      const parent = await fixture('<fieldset></fieldset>');
      const el: any = parent.appendChild(document.createElement(tag));
      const takesFocus = () => {
        el.blur();
        el.focus();
        return document.activeElement === el;
      };
      expect(takesFocus()).to.be.true;
      for (const owner of [el, parent]) {
        owner.disabled = true;
        expect(takesFocus()).to.be.false;
        await aTimeout(0);
        owner.disabled = false;
        expect(takesFocus()).to.be.true;
      }
    });

    for (const [box, method] of [
      ['dialog', 'showModal'],
      ['div popover', 'showPopover'],
    ]) {
      it(`is taken by autofocus in a <${box}>`, async () => {
        const parent: any = await fixture(`<${box}><input><${tag} autofocus>OK</${tag}>`);
        await aTimeout(0);
        parent[method]();
        await aTimeout(0);
        expect(document.activeElement!.localName).to.equal(tag);
      });
    }
  });
}

describe('<loading-button> autofocus', () => {
  it('works when the tag is defined late', async () => {
    const tag = freshTag();
    await fixture(`<div><${tag} autofocus>OK</${tag}></div>`);
    customElements.define(tag, class extends LoadingButton {});
    await aTimeout(0);
    expect(document.activeElement!.localName).to.equal(tag);
  });

  it("works by React's spelling", async () => {
    const parent = await fixture('<div><input></div>');
    parent.querySelector('input')!.focus();
    parent.append(Object.assign(document.createElement('loading-button'), { autoFocus: true }));
    await aTimeout(0);
    expect(document.activeElement!.localName).to.equal('loading-button');
  });
});

describe('<loading-button> ARIA', () => {
  async function setUpTwins() {
    const parent = await fixture(
      '<div><button>Go</button><loading-button>Go</loading-button><p id="a">Alpha</p><p id="b">Beta</p></div>',
    );
    const twins = [...parent.children].slice(0, 2);
    const set = async (attributes) => {
      for (const [name, value] of Object.entries<string | null>(attributes)) {
        for (const each of twins) {
          if (value === null) each.removeAttribute(name);
          else each.setAttribute(name, value);
        }
      }
      await aTimeout(0);
    };
    return { set, button: twins[1].shadowRoot!.querySelector('button')! };
  }

  it('is in the accessibility tree what a native button is', async () => {
    const { set } = await setUpTwins();
    const steps = [
      ['Named', { 'aria-label': 'Named', title: 'Hint', 'aria-pressed': 'true' }],
      ['Alpha', { 'aria-labelledby': 'a', 'aria-describedby': 'b', 'aria-pressed': null }],
      ['Beta', { 'aria-labelledby': 'b', 'aria-expanded': 'true', 'aria-haspopup': 'menu' }],
      [
        'Go',
        { 'aria-label': null, 'aria-labelledby': null, 'aria-describedby': null, 'aria-expanded': null },
      ],
    ];
    for (const [name, attributes] of steps) {
      await set(attributes);
      const buttons: any[] = [];
      findAccessibilityNode(await a11ySnapshot({}), (node: any) => {
        const { role, name, description, pressed, expanded, haspopup } = node;
        if (/button/i.test(role)) buttons.push({ role, name, description, pressed, expanded, haspopup });
        return false;
      });
      expect(buttons.map((each) => each.name)).to.eql([name, name]);
      expect(buttons[1]).to.eql(buttons[0]);
    }
  });

  it('passes on what it controls and whether it is current', async () => {
    const { set, button } = await setUpTwins();
    await set({ 'aria-controls': 'a', 'aria-current': 'page' });
    expect([button.ariaControlsElements![0].id, button.ariaCurrent]).to.eql(['a', 'page']);
    await set({ 'aria-controls': null, 'aria-current': null });
    expect([button.ariaControlsElements, button.ariaCurrent]).to.eql([null, null]);
  });
});
