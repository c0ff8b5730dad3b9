import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { namesBeforeScripts, served, WAYS } from '../../../test/support/served.js';
import { ssrSuite } from '../../../test/support/ssr-suite.js';

const ITEMS = '<button id="inside">Cut</button><hr><button>Delete</button>';
const MENU = {
  tag: 'drop-down',
  attributes: 'label="Edit"',
  content: ITEMS,
  properties: { items: ['More'] },
};
const OWN_TRIGGER = {
  tag: 'drop-down',
  content: `<loading-button slot="trigger">Edit</loading-button>${ITEMS}`,
};
const TIP = {
  tag: 'tool-tip',
  content: '<button>Save</button><b id="inside" slot="content">Keeps a draft</b>',
};
const DIALOG = {
  tag: 'modal-dialog',
  content: '<h2 slot="heading">Sure?</h2><input id="inside"><button slot="footer">Yes</button>',
};

for (const sample of [MENU, OWN_TRIGGER, TIP, DIALOG]) ssrSuite(sample.tag, { slotted: sample });

describe('An overlay from a server', function () {
  this.timeout(60_000);

  for (const way of WAYS) {
    for (const sample of [MENU, TIP, DIALOG]) {
      it(`shows an open <${sample.tag}> only once it has hydrated: ${way.title}`, async () => {
        const { el, hydrate, faults } = await served({ ...sample, attributes: 'open' }, way);
        const isShown = () => el.querySelector('#inside').checkVisibility();
        expect(isShown()).to.equal(false);
        await hydrate();
        expect([isShown(), el.matches(':state(open)'), faults()]).to.eql([true, true, []]);
      });
    }

    for (const [name, sample] of Object.entries({ 'built-in': MENU, slotted: OWN_TRIGGER })) {
      it(`keeps the focus on a menu's ${name} trigger: ${way.title}`, async () => {
        const { el, page, click, hydrate, settle, faults } = await served(sample, way);
        await click(page.querySelector('#before'));
        await sendKeys({ press: 'Tab' });
        await hydrate();
        const button = (el.querySelector('[slot=trigger]') ?? el).shadowRoot.activeElement;
        expect([button?.ariaHasPopup, button?.ariaExpanded]).to.eql(['menu', 'false']);
        await sendKeys({ press: 'Enter' });
        await settle();
        expect([page.activeElement.id, page.activeElement.role, faults()]).to.eql(['inside', 'menuitem', []]);
      });
    }
  }

  it('names the button of a menu before any script', async () => {
    expect(await namesBeforeScripts(MENU, 'button')).to.eql(['Edit']);
    expect(await namesBeforeScripts({ ...MENU, attributes: 'aria-label="Row 2"' }, 'button')).to.eql([
      'Row 2',
    ]);
  });

  it('writes nothing to the children of a closed menu or dialog', async () => {
    for (const sample of [MENU, DIALOG]) {
      const { el, hydrate } = await served(sample);
      const markup = el.innerHTML;
      await hydrate();
      expect(el.innerHTML).to.equal(markup);
    }
  });

  it("adds no child to describe a tooltip's trigger, until that has the focus", async () => {
    const { el, page, click, hydrate } = await served(TIP);
    const trigger = el.firstElementChild;
    await hydrate();
    expect([el.childNodes.length, trigger.getAttribute('aria-description')]).to.eql([2, 'Keeps a draft']);
    await click(page.querySelector('#before'));
    await sendKeys({ press: 'Tab' });
    const note = page.getElementById(trigger.getAttribute('aria-describedby'));
    expect([note.textContent, trigger.hasAttribute('aria-description')]).to.eql(['Keeps a draft', false]);
  });

  for (const client of ['Knockon', 'Lit']) {
    it(`leaves a trigger alone under defer-hydration, hydrated by ${client}`, async () => {
      const ownButton = { tag: 'drop-down', content: `<button slot="trigger">Edit</button>${ITEMS}` };
      for (const sample of [TIP, ownButton]) {
        const { el, hydrate, settle, faults } = await served(
          { ...sample, attributes: 'defer-hydration' },
          { client },
        );
        const markup = el.innerHTML;
        await hydrate();
        expect(el.innerHTML).to.equal(markup);
        el.removeAttribute('defer-hydration');
        await settle();
        expect([el.firstElementChild.matches('[aria-description], [aria-haspopup]'), faults()]).to.eql([
          true,
          [],
        ]);
      }
    });
  }

  it('shows a toast after hydration, and nothing before', async () => {
    const { el, inner, hydrate, settle } = await served({ tag: 'toast-stack' });
    expect(inner('*').filter((each) => each.checkVisibility())).to.eql([]);
    await hydrate();
    el.show('Saved');
    await settle();
    expect(inner('[part=message]').map((each) => [each.innerText, each.checkVisibility()])).to.eql([
      ['Saved', true],
    ]);
  });
});
