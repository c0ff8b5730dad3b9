import { expect, fixture, nextFrame, waitUntil } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';

const { modules } = await (await fetch('/custom-elements.json')).json();

const shipped = modules
  .filter(({ path }) => path.startsWith('dist/elements/'))
  .flatMap(({ path, declarations }) =>
    declarations.filter(({ tagName }) => tagName).map(({ name, tagName }) => ({ path, name, tagName })),
  );

for (const { path, name, tagName } of shipped) {
  const module = await import(path.replace(/^dist(.*)\.js$/, '$1.ts'));
  customElements.define(`acme-${tagName}`, class extends module[name] {});
}

/** Enough to make an element render its rows, options and messages. */
const CONTENT = {
  label: 'Fruit',
  hint: 'Pick one',
  heading: 'Fruit',
  items: ['Apple', 'Pear'],
  options: ['Apple', 'Pear'],
  open: true,
};

function descendants(root) {
  return [...root.querySelectorAll('*')].flatMap((el) => [
    el,
    ...(el.shadowRoot ? descendants(el.shadowRoot) : []),
  ]);
}

async function click(el) {
  const { x, y, width, height } = el.getBoundingClientRect();
  await sendMouse({ type: 'click', position: [Math.round(x + width / 2), Math.round(y + height / 2)] });
}

describe('the shipped classes under another prefix', () => {
  it('leave the original tags undefined', () => {
    expect(shipped.map(({ tagName }) => tagName)).to.include.members(['text-input', 'modal-dialog']);
    expect(shipped.filter(({ tagName }) => customElements.get(tagName))).to.eql([]);
  });

  for (const { tagName } of shipped) {
    it(`<acme-${tagName}> renders no undefined tag, and styles no original one`, async () => {
      const el = await fixture<any>(`<acme-${tagName}><button>Text</button></acme-${tagName}>`);
      const undefinedTags = () =>
        descendants(el.parentNode)
          .filter((each) => !each.matches(':defined'))
          .map((each) => each.localName);
      expect(el.hasUpdated).to.be.true;
      expect(undefinedTags()).to.eql([]);

      for (const [name, value] of Object.entries(CONTENT)) {
        if (el.constructor.elementProperties.has(name)) el[name] = value;
      }
      await el.updateComplete;
      await nextFrame();
      expect(undefinedTags()).to.eql([]);

      const selectors = el.constructor.elementStyles
        .map(String)
        .join('')
        .match(/[^{};]+(?={)/g)
        .join();
      const isNamed = ({ tagName }) => new RegExp(`(?<![\\w.'"=-])${tagName}(?![\\w-])`).test(selectors);
      expect(shipped.filter(isNamed)).to.eql([]);
    });
  }

  it('submit a form on Enter, through its submit button', async () => {
    const form = await fixture<any>(`<form>
      <acme-text-input name="first" label="First"></acme-text-input>
      <acme-text-input name="last" label="Last"></acme-text-input>
      <input name="native" aria-label="Native">
      <acme-loading-button type="submit">Save</acme-loading-button>
    </form>`);
    const sent = [];
    let actions = 0;
    form.querySelector('acme-loading-button').action = async () => actions++;
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      sent.push(new FormData(form).get('first'));
    });
    await click(form.elements.first.shadowRoot.querySelector('input'));
    await sendKeys({ type: 'Ada' });
    await sendKeys({ press: 'Enter' });
    await waitUntil(() => actions === 1);
    form.elements.native.focus();
    await sendKeys({ press: 'Enter' });
    await waitUntil(() => actions === 2);
    expect(sent).to.eql(['Ada', 'Ada']);
  });

  it('open and close a modal with commandfor', async () => {
    const page = await fixture(`<div>
      <acme-loading-button commandfor="ask" command="show-modal">Delete</acme-loading-button>
      <acme-modal-dialog id="ask" heading="Delete?">
        <acme-loading-button commandfor="ask" command="close" value="yes">Yes</acme-loading-button>
      </acme-modal-dialog>
    </div>`);
    const [opener, closer] = page.querySelectorAll('acme-loading-button');
    const modal = page.querySelector<any>('#ask');
    await click(opener);
    await waitUntil(() => modal.shadowRoot.querySelector('dialog').open);
    await waitUntil(() => closer.matches(':focus-within'));
    await sendKeys({ press: 'Enter' });
    await waitUntil(() => !modal.open);
    expect(modal.returnValue).to.equal('yes');
  });

  it('close a nested modal with the one around it', async () => {
    const outer = await fixture<any>(`<acme-modal-dialog heading="Outer" open>
      <acme-modal-dialog heading="Inner"></acme-modal-dialog>
    </acme-modal-dialog>`);
    const inner = outer.firstElementChild;
    const closed = inner.show();
    await inner.updateComplete;
    expect(inner.open).to.be.true;
    outer.close();
    await closed;
    expect(inner.open).to.be.false;
  });
});
