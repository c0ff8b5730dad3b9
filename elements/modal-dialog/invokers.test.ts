import { aTimeout, expect, fixture } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { removeDialogs } from '../../test/support/dialogs.js';
import '../loading-button/define.js';
import './define.js';

async function setUp(markup, inShadow = false) {
  const parent = await fixture('<div></div>');
  const root = inShadow ? parent.attachShadow({ mode: 'closed' }) : parent;
  root.innerHTML = markup;
  await aTimeout(0);
  const $ = (selector): any => root.querySelector(selector);
  const press = async (selector) => {
    $(selector).focus();
    await sendKeys({ press: 'Enter' });
    await aTimeout(0);
  };
  return { $, press, el: $('modal-dialog') };
}

describe('<modal-dialog> commands', () => {
  afterEach(removeDialogs);

  for (const tag of ['button', 'loading-button']) {
    for (const inShadow of [false, true]) {
      it(`obeys a <${tag}> once${inShadow ? ', in a shadow root' : ''}`, async () => {
        const { el, press } = await setUp(
          `<${tag} id="show" commandfor="m" command="show-modal"><b>Show</b></${tag}>
          <modal-dialog id="m"><${tag} id="ok" commandfor="m" command="close" value="ok">OK</${tag}></modal-dialog>`,
          inShadow,
        );
        const commands: string[] = [];
        el.addEventListener('command', (event) => commands.push(event.command));
        await press('#show');
        expect(el.open).to.be.true;
        await press('#ok');
        expect([el.open, el.returnValue, commands]).to.eql([false, 'ok', ['show-modal', 'close']]);
      });
    }
  }

  it('works from the attributes alone, as in a browser without invoker commands', async () => {
    const { $, el } = await setUp(
      '<form><button commandfor="m" command="show-modal">Show</button></form><modal-dialog id="m"></modal-dialog>',
    );
    Object.defineProperty($('button'), 'commandForElement', { value: undefined });
    const click = new MouseEvent('click', { bubbles: true, cancelable: true });
    $('button').dispatchEvent(click);
    expect([el.open, click.defaultPrevented]).to.eql([true, true]);
  });

  it('heeds a prevented click or command, and not a stopped click', async () => {
    const { $, el } = await setUp(
      '<button commandfor="m" command="show-modal">Show</button><modal-dialog id="m"></modal-dialog>',
    );
    const states = [
      [$('button'), 'click', 'preventDefault'],
      [el, 'command', 'preventDefault'],
      [$('button'), 'click', 'stopPropagation'],
    ].map(([target, type, method]) => {
      target.addEventListener(type, (event) => event[method](), { once: true });
      $('button').click();
      return el.open;
    });
    expect(states).to.eql([false, false, true]);
  });

  it('fires cancel for request-close', async () => {
    const { el, press } = await setUp(
      '<modal-dialog id="m" open><button commandfor="m" command="request-close">No</button></modal-dialog>',
    );
    el.addEventListener('cancel', (event) => event.preventDefault(), { once: true });
    await press('button');
    expect(el.open).to.be.true;
    await press('button');
    expect(el.open).to.be.false;
  });
});

describe('<modal-dialog> forms', () => {
  afterEach(removeDialogs);

  for (const tag of ['button', 'loading-button']) {
    it(`closes with the value of a <${tag}> in a valid dialog form`, async () => {
      const { $, el, press } = await setUp(
        `<modal-dialog open><form method="dialog" id="f"><input required></form>
        <${tag} slot="footer" form="f" type="submit" value="save">Save</${tag}></modal-dialog>`,
      );
      await press(tag);
      expect(el.open).to.be.true;
      $('input').value = 'x';
      await press('input');
      expect([el.open, el.returnValue]).to.eql([false, 'save']);
    });
  }

  it('heeds formmethod and a prevented submit, and closes only the nearest dialog', async () => {
    const { $, el, press } = await setUp(
      `<modal-dialog open><modal-dialog id="inner" open>
      <form><button formmethod="dialog" value="v">OK</button></form></modal-dialog></modal-dialog>`,
    );
    document.addEventListener('submit', (event) => event.preventDefault(), { once: true });
    await press('button');
    expect($('#inner').open).to.be.true;
    await press('button');
    expect([el.open, $('#inner').open, $('#inner').returnValue]).to.eql([true, false, 'v']);
  });

  it('closes on submit() as a native dialog does, and then gives the method back', async () => {
    const { submit } = HTMLFormElement.prototype;
    const form = '<form method="DIALOG"><input required></form>';
    const { $, el } = await setUp(`<dialog>${form}<modal-dialog>${form}</modal-dialog></dialog>`);
    const events: string[] = [];
    for (const type of ['submit', 'cancel', 'close']) el.addEventListener(type, () => events.push(type));
    $('dialog').showModal();
    const result = el.show();
    await el.updateComplete;
    $('modal-dialog form').submit();
    expect([el.open, $('dialog').open]).to.eql([false, true]);
    expect([await result, events, el.matches('[open], :state(open)')]).to.eql(['', ['close'], false]);
    expect(HTMLFormElement.prototype.submit).to.equal(submit);
    $('form').submit();
    expect($('dialog').open).to.be.false;
  });

  it('works around a form whose fields hide its members', async () => {
    const names =
      'children matches method submit elements getAttribute parentNode focus autofocus addEventListener';
    const fields = names.split(' ').map((name) => `<input name="${name}">`);
    const { $, el, press } = await setUp(
      `<modal-dialog><form method="dialog">${fields.join('')}<button value="ok">OK</button></form></modal-dialog>`,
    );
    const ways = [
      () => sendKeys({ press: 'Escape' }),
      () => HTMLFormElement.prototype.submit.call($('form')),
      () => press('input'),
    ];
    const results: unknown[] = [];
    for (const close of ways) {
      const result = el.show();
      await close();
      results.push(await result);
    }
    expect(results).to.eql(['', '', 'ok']);
  });

  it('lets an action read the item before the form closes it', async () => {
    const { $, el, press } = await setUp(
      '<modal-dialog><form method="dialog"><loading-button type="submit">Save</loading-button></form></modal-dialog>',
    );
    let saved;
    $('loading-button').action = () => (saved = el.item);
    el.item = 'record';
    await el.updateComplete;
    await press('loading-button');
    expect([saved, el.item]).to.eql(['record', null]);
  });
});
