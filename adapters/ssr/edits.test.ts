import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { CLIENTS, deepFocus, onServer, serverPage } from '../../test/support/ssr.js';

const SERVER = 'test/support/ssr-server.ts';
const FIXTURES = 'test/support/ssr-fixtures.ts';

const WAYS = {
  'hydrated by knockon/ssr/client': { files: CLIENTS.Knockon, keepsNodes: true },
  "hydrated by Lit's support": { files: CLIENTS.Lit, keepsNodes: true },
  'rendered afresh': { files: CLIENTS.none },
  'rendered afresh with one more field': { files: CLIENTS.Knockon, extra: true },
};

const SERVED = {
  name: 'Ada',
  mail: 'ada@example.org',
  count: 2,
  story: '\nOnce </textarea>',
  secret: 'hush',
  agreed: false,
  extras: ['b'],
  size: 'm',
  city: 2,
  days: ['tue'],
  nick: 'Countess',
  mailed: true,
};

async function press(...keys) {
  for (const key of keys)
    await sendKeys(key.length > 1 && /^[A-Z]/.test(key) ? { press: key } : { type: key });
}

async function formPage({ files = [], extra = false, keepsNodes = false } = {}) {
  await onServer(SERVER, 'load', FIXTURES);
  const frame = await serverPage(
    await onServer(SERVER, 'renderHtml', '<answer-form></answer-form>', { lang: 'en' }),
  );
  const form = frame.page.querySelector('answer-form');
  const events = [];

  function field(id) {
    const element = form.shadowRoot.getElementById(id);
    return element.shadowRoot?.querySelector('input') ?? element;
  }

  /** Returns a function that gives what the model holds. */
  async function hydrate() {
    form.toggleAttribute('extra', extra);
    const removed = !keepsNodes && form.shadowRoot.activeElement;
    for (const type of ['input', 'change'])
      form.shadowRoot.addEventListener(type, ({ target }) => {
        // Chromium fires a `change` of its own at a field that is being removed.
        if (target !== removed) events.push(`${type} ${target.id}`);
      });
    const { answers } = await frame.load(...files, FIXTURES);
    return () => Object.fromEntries(Object.entries<any>(answers).map(([name, each]) => [name, each()]));
  }

  return { ...frame, field, events, hydrate, enter: (id) => frame.click(field(id)) };
}

describe('fields from a server', function () {
  this.timeout(60_000);

  it('show their model before any script, apart from a password', async () => {
    const { field } = await formPage();
    const values = ['name', 'mail', 'count', 'story', 'secret', 'city', 'days', 'copy', 'nick'].map(
      (id) => field(id).value,
    );
    expect(values).to.eql(['Ada', SERVED.mail, '2', SERVED.story, '', '2', 'tue', 'Countess', 'Countess']);
    const ticks = ['agreed', 'extra-a', 'extra-b', 'size-s', 'size-m', 'mailed'].map(
      (id) => field(id).checked,
    );
    expect(ticks).to.eql([false, false, true, false, true, true]);
  });

  for (const [title, way] of Object.entries<any>(WAYS)) {
    describe(title, () => {
      it('fire nothing if they are untouched, and keep the focus on a button', async () => {
        const { page, field, events, hydrate } = await formPage(way);
        field('send').focus();
        const model = await hydrate();
        expect([model(), events, field('secret').value]).to.eql([SERVED, [], 'hush']);
        expect(deepFocus(page).id).to.equal('send');
      });

      it('give the model what was typed, ticked and chosen', async () => {
        const { field, enter, events, hydrate } = await formPage(way);
        for (const [id, text] of [
          ['name', ' L'],
          ['count', '5'],
          ['nick', '!'],
        ]) {
          field(id).focus();
          await press('End', text);
        }
        for (const id of ['agreed', 'extra-a', 'extra-b', 'size-s', 'mailed']) await enter(id);
        field('city').focus();
        await press('ArrowDown');
        field('days').options[0].selected = true;
        field('send').focus();

        const model = await hydrate();
        expect(model()).to.eql({
          ...SERVED,
          ...{
            name: 'Ada L',
            count: 25,
            nick: 'Countess!',
            agreed: true,
            extras: ['a'],
            size: 's',
            mailed: false,
          },
          ...{ city: 3, days: ['mon', 'tue'] },
        });
        expect([field('name').value, field('size-m').checked, field('city').value]).to.eql([
          'Ada L',
          false,
          '3',
        ]);
        const edited = [
          'name',
          'count',
          'agreed',
          'extra-a',
          'extra-b',
          'size-s',
          'city',
          'days',
          'nick',
          'mailed',
        ];
        expect(events.sort()).to.eql(edited.flatMap((id) => [`input ${id}`, `change ${id}`]).sort());
      });

      for (const id of ['name', 'nick']) {
        it(`keep the selection in the field that is being typed in: ${id}`, async () => {
          const { enter, events, hydrate } = await formPage(way);
          await enter(id);
          await press('Home', 'xyz');
          await sendKeys({ down: 'Shift' });
          await press('ArrowLeft');
          await sendKeys({ up: 'Shift' });
          const model = await hydrate();
          expect(events).to.eql([`input ${id}`]);
          await press('q');
          expect(model()[id]).to.equal(`xyq${SERVED[id]}`);
        });
      }

      it('fire one change when the user leaves the field that was being typed in', async () => {
        const { enter, events, hydrate } = await formPage(way);
        await enter('name');
        await press('x');
        await hydrate();
        await press('Tab');
        expect(events).to.eql(['input name', 'change name']);
      });

      it('lose no key that is pressed while the scripts start', async () => {
        const { enter, hydrate } = await formPage(way);
        await enter('name');
        await press('End');
        let model;
        let typed = '';
        const started = hydrate().then((given) => (model = given));
        while (!model) {
          const key = 'abcdefghij'[typed.length % 10];
          typed += key;
          await press(key);
        }
        await started;
        expect(model().name).to.equal(`Ada${typed}`);
      });

      if (!way.keepsNodes) return;

      it('keep the caret of an e-mail field, which no script can set', async () => {
        const { enter, hydrate } = await formPage(way);
        await enter('mail');
        await press('Home', 'x');
        const model = await hydrate();
        await press('y');
        expect(model().mail).to.equal(`xy${SERVED.mail}`);
      });

      it('keep half a number, and fire change when the user leaves it', async () => {
        const { field, events, hydrate } = await formPage(way);
        field('count').focus();
        await press('End', 'Backspace', '-');
        const model = await hydrate();
        await press('7', 'Tab');
        expect([model().count, events.at(-1)]).to.eql([-7, 'change count']);
      });
    });
  }

  it('reach the model from an element whose tag is defined after the one around it', async () => {
    const html = await onServer(SERVER, 'renderHtml', '<late-form></late-form>');
    const { page, load, click, logged } = await serverPage(html);
    const toggle = page.querySelector('late-form').shadowRoot.querySelector('switch-input');
    const { answers } = await load(...CLIENTS.Knockon, FIXTURES);
    await click(toggle.shadowRoot.querySelector('input'));
    await load('elements/switch-input/define.ts');
    expect([answers.mailed(), toggle.checked, toggle.value, logged]).to.eql([false, false, 'on', []]);
    answers.mailed(true);
    expect(toggle.checked).to.equal(true);
  });
});
