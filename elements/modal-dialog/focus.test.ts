import { aTimeout, expect, fixture, waitUntil } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { removeDialogs } from '../../test/support/dialogs.js';
import '../loading-button/define.js';
import './define.js';

async function setUp(markup) {
  const parent = await fixture<HTMLElement>(`<div><button id="opener">Open</button>${markup}</div>`);
  const $ = (id): any => parent.querySelector(`#${id}`);
  const open = async (id) => {
    $(id).open = true;
    await aTimeout(0);
  };
  $('opener').focus();
  return { parent, $, open };
}

const focused = () => document.activeElement!.id;
const locked = () => getComputedStyle(document.documentElement).overflow === 'hidden';
const NESTED = `<modal-dialog id="a"><input id="in-a">
  <modal-dialog id="b"><input id="in-b"></modal-dialog></modal-dialog>`;

describe('<modal-dialog> focus', () => {
  afterEach(removeDialogs);

  it('comes back from a dialog that was opened as another was removed with its opener', async () => {
    const { $, open } =
      await setUp(`<p id="view"><button id="gone">Open</button><modal-dialog id="a"></modal-dialog></p>
      <modal-dialog id="b"></modal-dialog>`);
    $('gone').focus();
    await open('a');
    const removed = $('a');
    $('view').remove();
    $('opener').focus();
    await open('b');
    await waitUntil(() => !removed.open);
    $('b').close();
    await waitUntil(() => focused() === 'opener');
  });

  const contents = {
    'the first control that can take it': '<a>x</a><input disabled><input hidden><input id="it"><input>',
    autofocus: '<input><p><input id="it" autofocus></p>',
    'autofocus on a custom element':
      '<input><loading-button slot="footer" id="it" autofocus>OK</loading-button>',
  };
  for (const [name, content] of Object.entries(contents)) {
    it(`goes to ${name}, and comes back`, async () => {
      const { $, open } = await setUp(`<modal-dialog id="a">${content}</modal-dialog>`);
      await open('a');
      expect(focused()).to.equal('it');
      $('a').close();
      await aTimeout(0);
      expect(focused()).to.equal('opener');
    });
  }

  it('waits for content that has yet to render', async () => {
    const { $ } = await setUp('<modal-dialog id="a"><input></modal-dialog>');
    $('a').open = true;
    $('a').insertAdjacentHTML('beforeend', '<loading-button id="it" autofocus>OK</loading-button>');
    await aTimeout(0);
    expect(focused()).to.equal('it');
  });

  it('stays where an open listener puts it', async () => {
    const { $, open } = await setUp('<modal-dialog id="a"><input><input id="it"></modal-dialog>');
    $('a').addEventListener('open', () => $('it').focus());
    await open('a');
    expect(focused()).to.equal('it');
  });

  for (const [tag, method] of [
    ['dialog', 'showModal'],
    ['modal-dialog', 'show'],
  ]) {
    it(`can be moved straight after a <${tag}> opens or closes`, async () => {
      const { $ } = await setUp(`<${tag} id="a"><input><input id="it"></${tag}><input id="after">`);
      $('a')[method]();
      $('it').focus();
      await aTimeout(0);
      expect(focused()).to.equal('it');
      $('a').close();
      $('after').focus();
      await aTimeout(0);
      expect(focused()).to.equal('after');
    });
  }

  it('comes back to an opener that is enabled after close()', async () => {
    const { $, open } = await setUp('<modal-dialog id="a"><input></modal-dialog>');
    await open('a');
    $('opener').disabled = true;
    $('a').close();
    $('opener').disabled = false;
    await aTimeout(0);
    expect(focused()).to.equal('opener');
  });

  it('comes back after a removal', async () => {
    const { $, open } = await setUp('<modal-dialog id="a"><input></modal-dialog>');
    await open('a');
    $('a').remove();
    await waitUntil(() => focused() === 'opener', 'The focus did not come back.', { timeout: 5000 });
  });

  it('can reach a body that scrolls', async () => {
    const { $, open } = await setUp(
      `<modal-dialog id="a" heading="Terms">${'<p>Text</p>'.repeat(99)}</modal-dialog>`,
    );
    await open('a');
    await waitUntil(() => $('a').shadowRoot.querySelector('[part=body][tabindex="0"]'));
    await expect($('a')).to.be.accessible();
  });
});

describe('<modal-dialog> stacking', () => {
  afterEach(removeDialogs);

  it('closes one dialog for each Escape', async () => {
    const { $, open } = await setUp(NESTED);
    await open('a');
    await open('b');
    await sendKeys({ press: 'Escape' });
    expect([$('a').open, $('b').open, focused(), locked()]).to.eql([true, false, 'in-a', true]);
    await sendKeys({ press: 'Escape' });
    expect([$('a').open, focused(), locked()]).to.eql([false, 'opener', false]);
  });

  it('closes the dialogs inside one that closes', async () => {
    const { $, open } = await setUp(NESTED);
    await open('a');
    await open('b');
    $('a').close();
    await aTimeout(0);
    expect([$('b').open, focused(), locked()]).to.eql([false, 'opener', false]);
  });

  it('hands over from one dialog to the next', async () => {
    const { $, open } = await setUp(
      '<modal-dialog id="a"></modal-dialog><modal-dialog id="b"></modal-dialog>',
    );
    await open('a');
    await open('b');
    $('a').close();
    await aTimeout(0);
    expect([focused(), locked()]).to.eql(['b', true]);
    await sendKeys({ press: 'Escape' });
    expect([focused(), locked()]).to.eql(['opener', false]);
  });

  for (const height of ['10px', '300vh']) {
    it(`locks a page ${height} tall with no shift and no style attribute`, async () => {
      const { parent, open } = await setUp(NESTED);
      parent.style.height = height;
      const width = parent.offsetWidth;
      for (const id of ['a', 'b']) {
        await open(id);
        expect([locked(), parent.offsetWidth]).to.eql([true, width]);
      }
      expect(document.querySelectorAll('html[style], body[style]').length).to.equal(0);
    });
  }

  it('locks the body where the viewport takes its overflow from there', async () => {
    const { parent, open } = await setUp(`<style>body { overflow-y: scroll }</style>${NESTED}`);
    const width = parent.offsetWidth;
    await open('a');
    expect([getComputedStyle(document.body).overflow, locked()]).to.eql(['hidden', false]);
    expect(parent.offsetWidth).to.equal(width);
  });
});
