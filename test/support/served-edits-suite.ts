// What the user does to a server's fields before their scripts have loaded.
import { expect, oneEvent } from '@open-wc/testing';
import { copy, withControl } from './clipboard.js';
import { keys, renderedForm, SERVER, servedForm } from './served-fields.js';
import { CLIENTS, onServer } from './ssr.js';

const tag = (name, attributes = '', content = '') =>
  `<${name} name="a" label="A" ${attributes}>${content}</${name}>`;

const ALL = [
  tag('text-input', 'value="Pear" clearable'),
  tag('text-input', 'value="One&#10;Two" multiline'),
  tag('number-input', 'value="1234.5"'),
  tag('masked-input', 'mask="99-99" value="1234"'),
  tag('date-input', 'value="2024-02-29"'),
  tag('range-input'),
  tag('tag-input', 'value="Red"'),
  tag('checkbox-input', 'checked'),
  tag('switch-input'),
  tag('like-widget', 'value="like"'),
].join('');
const ALL_DATA = ['Pear', 'One\nTwo', '1234.5', '12-34', '2024-02-29', '50', 'Red', 'on', 'like'];

/** The markup, the keys before hydration and after it, and the form's data at the start and after each. */
const TYPED = {
  text: [
    tag('text-input', 'value="Pr" clearable'),
    [['End', 'ArrowLeft'], 'e'],
    ['a'],
    ['Pr', 'Per', 'Pear'],
  ],
  'emptied text': [tag('text-input', 'value="P" clearable'), [['End', 'Backspace']], ['a'], ['P', '', 'a']],
  email: [tag('text-input', 'type="email"'), ['a@c', ['ArrowLeft']], ['b'], ['', 'a@c', 'a@bc']],
  password: [tag('text-input', 'type="password" value="s"'), [['End'], 'e'], ['c'], ['s', 'se', 'sec']],
  lines: [tag('text-input', 'multiline value="a"'), [['End', 'Enter'], 'b'], ['c'], ['a', 'a\nb', 'a\nbc']],
  number: [tag('number-input', 'value="7"'), [['End'], '12.'], ['5'], ['7', '712', '712.5']],
  mask: [tag('masked-input', 'mask="99-99"'), ['124', ['ArrowLeft']], ['3'], ['', '12-4', '12-34']],
};

/** `client` is one of `CLIENTS`. Each has a test file of its own, because every test loads a page. */
export function servedEditsSuite(client) {
  describe(`fields from a server, with the client ${client}`, function () {
    // The first call starts the server.
    this.timeout(60_000);
    const keepsNodes = client !== 'none';
    let last;
    const open = async (markup, options = {}) => (last = await renderedForm(markup, { client, ...options }));
    const openAsItIs = async (html, options = {}) => (last = await servedForm(html, { client, ...options }));

    /** Opens `markup` with focus in its first field. */
    async function enter(markup, options = {}) {
      const served = await open(markup, options);
      await served.leave();
      served.field().focus();
      return served;
    }

    afterEach(() => expect(last.complaints()).to.eql([]));

    it('fire nothing while they are untouched', async () => {
      const { hydrate, events, data, leave } = await enter(ALL + tag('file-drop'));
      await hydrate();
      await leave();
      expect(events).to.eql([]);
      expect(data()).to.eql(ALL_DATA);
    });

    for (const [name, [markup, before, after, values]] of Object.entries<any>(TYPED)) {
      // An email field does not tell where its caret is.
      if (name === 'email' && !keepsNodes) continue;

      it(`let typing go on across hydration: ${name}`, async () => {
        const { hydrate, events, data, field, form, leave } = await enter(markup);
        const node = field();
        await keys(...before);
        await hydrate();
        expect(field() === node).to.equal(keepsNodes);
        expect([data(), events]).to.eql([[values[1]], ['input']]);
        await keys(...after);
        await leave();
        expect([data(), events]).to.eql([[values[2]], ['input', 'input', 'change']]);
        form.reset();
        expect([data(), field().value]).to.eql([[values[0]], values[0]]);
      });

      it(`finish an edit that was left: ${name}`, async () => {
        const { hydrate, events, data, leave, page } = await enter(markup);
        await keys(...before);
        await leave();
        const focused = page.activeElement;
        await hydrate();
        expect([data(), events]).to.eql([[values[1]], ['input', 'change']]);
        expect(page.activeElement === focused).to.equal(true);
      });
    }

    for (const markup of [tag('number-input', 'value="7"'), tag('masked-input', 'mask="99-99"')]) {
      it(`show pasted text that does not fit, as invalid: ${markup}`, async () => {
        const { hydrate, el, field, leave } = await open(markup);
        await copy('1x2 pears');
        await leave();
        field().focus();
        field().select();
        await withControl('v');
        await leave();
        await hydrate();
        expect([field().value, el.validity.valid]).to.eql(['1x2 pears', false]);
        expect(el.shadowRoot.querySelector('#error').textContent).to.include('1x2 pears');
      });
    }

    it('take a date', async () => {
      const { hydrate, events, data, form } = await enter(tag('date-input'));
      await keys('05/05/2027');
      await hydrate();
      expect([data(), events]).to.eql([['2027-05-05'], ['input', 'change']]);
      form.reset();
      expect(data()).to.eql(['']);
    });

    it('take the position of a slider', async () => {
      const { hydrate, events, el, field, click, form, settle } = await open(
        tag('range-input', 'max="4" value="1"'),
      );
      await click(field(), 0.75);
      await hydrate();
      expect([el.value, events]).to.eql([3, ['input', 'change']]);
      expect(field().style.getPropertyValue('--_fraction')).to.equal('0.75');
      form.reset();
      await settle();
      expect(field().value).to.equal('1');
    });

    for (const name of ['checkbox-input', 'switch-input']) {
      for (const start of [false, true]) {
        it(`take a click on the label of a <${name}> that is ${start ? 'on' : 'off'}`, async () => {
          const { hydrate, events, el, field, click, form, settle } = await open(
            `<${name} ${start ? 'checked' : ''}><b>I agree</b></${name}>`,
          );
          await click(el.firstChild);
          await hydrate();
          expect([el.checked, field().checked, events]).to.eql([!start, !start, ['input', 'change']]);
          form.reset();
          await settle();
          expect([el.checked, field().checked]).to.eql([start, start]);
        });
      }
    }

    it('leave the mixed state at a click', async () => {
      const { hydrate, el, field, click } = await open(tag('checkbox-input', 'indeterminate'));
      await click(field());
      await hydrate();
      expect([el.checked, el.indeterminate, field().indeterminate]).to.eql([true, false, false]);
    });

    it('take back a change to a read-only toggle or slider', async () => {
      const { hydrate, events, data, field, form } = await enter(
        tag('checkbox-input', 'readonly') + tag('range-input', 'readonly value="1"'),
      );
      await keys(['Space', 'Tab', 'End']);
      const shown = () => [field().checked, field(form.lastChild).value];
      expect(shown()).to.eql([true, '100']);
      await hydrate();
      expect([data(), events, shown()]).to.eql([['1'], [], [false, '1']]);
    });

    it('turn typed names into tags, and keep the last as text', async () => {
      const { hydrate, events, data, field } = await enter(tag('tag-input', 'value="Red"'));
      await keys('Tan,Blue,Gr');
      await hydrate();
      expect([data(), field().value, events]).to.eql([['Red', 'Tan', 'Blue'], 'Gr', ['input', 'change']]);
      await keys('ey,');
      expect(data()).to.eql(['Red', 'Tan', 'Blue', 'Grey']);
    });

    it('add a name that was typed and left', async () => {
      const { hydrate, data, leave } = await enter(tag('tag-input'));
      await keys('Tan');
      await leave();
      await hydrate();
      expect(data()).to.eql(['Tan']);
    });

    it('screen and take the files of the picker that lies over the zone', async () => {
      const { hydrate, events, data, el, field, view } = await enter(
        tag('file-drop', 'multiple accept=".txt"'),
      );
      const { x, y, width, height } = el.shadowRoot.querySelector('.zone').getBoundingClientRect();
      expect(el.shadowRoot.elementFromPoint(x + width / 2, y + height / 2) === field()).to.equal(true);
      const chosen = new view.DataTransfer();
      for (const name of ['a.txt', 'b.png']) chosen.items.add(new view.File(['x'], name));
      field().files = chosen.files;
      await hydrate();
      expect([data(), events]).to.eql([['a.txt'], ['input', 'change']]);
      expect(el.shadowRoot.querySelector('[part=rejection]').textContent).to.include('b.png');
      expect(el.shadowRoot.activeElement.id).to.equal('control');
    });

    it('write an edit to a linked observable, and follow its rules', async () => {
      const markup = ['text-input id="refused"', 'number-input id="number"', 'text-input id="needed"']
        .map((start) => `<${start}></${start.split(' ')[0]}>`)
        .join('');
      const { html } = await onServer(SERVER, 'withModels', markup);
      const { hydrate, el, field, form, load, leave } = await openAsItIs(html);
      await leave();
      field().focus();
      await keys(['End'], 'e', ['Tab', 'End'], '3');
      await load(...CLIENTS[client]);
      const models = (await load('test/support/served-fields-models.ts')).linkedModels();
      for (const each of form.children) each.value = models[each.id];
      await hydrate();
      expect([models.refused(), models.number()]).to.eql(['Joe', 123]);
      expect([el.shadowRoot.querySelector('#error').textContent, field().ariaInvalid]).to.eql(['', 'false']);
      expect(field(form.lastChild).ariaRequired).to.equal('true');
    });

    describe("in another locale than the server's", () => {
      const german = { lang: 'de', serverLang: 'en' };
      const thousands = tag('number-input', 'value="1234"');

      it('respell an untouched number', async () => {
        const { hydrate, el, field, events } = await open(thousands, german);
        expect(field().value).to.equal('1,234');
        await hydrate();
        expect([el.value, field().value, events]).to.eql([1234, '1.234', []]);
      });

      it("read an edit of the server's text as the server wrote it, until it is finished", async () => {
        const { hydrate, el, field, leave } = await enter(thousands, german);
        await keys(['End', 'Backspace'], '5');
        await hydrate();
        expect([el.value, field().value]).to.eql([1235, '1,235']);
        await keys('.5');
        await leave();
        expect([el.value, field().value]).to.eql([1235.5, '1.235,5']);
        field().focus();
        await keys(['End'], '5');
        expect(el.value).to.equal(1235.55);
      });

      it('refuse an edit that is a number only in the new locale', async () => {
        const { hydrate, el, field, leave } = await enter(thousands, german);
        await keys(['End', 'Backspace']);
        await leave();
        await hydrate();
        expect([el.value, field().value, el.validity.badInput]).to.eql([null, '1,23', true]);
      });

      it("read in the page's locale where the server's text had no separator", async () => {
        const { hydrate, el } = await enter(tag('number-input', 'value="5"'), german);
        await keys(['End'], ',125');
        await hydrate();
        expect(el.value).to.equal(5.125);
      });

      // WebKit tells a new field that takes focus nothing of its caret.
      if (!keepsNodes) return;

      it('keep the caret among the same digits', async () => {
        const { hydrate, el, field } = await enter(thousands, german);
        field().setSelectionRange(3, 3);
        await hydrate();
        await keys('9');
        expect(el.value).to.equal(12934);
      });
    });

    it('keep the caret of a field that was only focused', async () => {
      const { hydrate, el, field } = await enter(tag('text-input', 'value="Per"'));
      field().setSelectionRange(2, 2);
      await hydrate();
      await keys('a');
      expect(el.value).to.equal('Pear');
    });

    it('are disabled by a fieldset that the server did not see', async () => {
      const html = await onServer(SERVER, 'renderHtml', ALL, { lang: 'en' });
      const { hydrate, form, data } = await openAsItIs(`<fieldset disabled>${html}</fieldset>`);
      await hydrate();
      const enabled = () =>
        [...form.firstChild.children].filter((each) => each.shadowRoot.querySelector(':enabled'));
      expect([enabled().length, data()]).to.eql([0, []]);
      form.firstChild.disabled = false;
      await hydrate();
      expect([enabled().length, data()]).to.eql([10, ALL_DATA]);
    });

    it('give a password to the field, and keep it out of its attributes', async () => {
      const { hydrate, field } = await open(tag('text-input', 'type="password" value="hunter2"'));
      await hydrate();
      expect([field().value, field().hasAttribute('value')]).to.eql(['hunter2', false]);
    });

    it('take focus by autofocus', async () => {
      const { hydrate, page, el } = await open(tag('text-input', 'autofocus'));
      await hydrate();
      expect(page.activeElement === el).to.equal(true);
    });

    it('leave focus where the user has put it, in spite of autofocus', async () => {
      const { hydrate, form, page, el } = await enter(
        tag('text-input') + tag('text-input', 'defer-hydration'),
      );
      await keys('a');
      await hydrate();
      form.lastChild.autoFocus = true;
      form.lastChild.removeAttribute('defer-hydration');
      await hydrate();
      expect(page.activeElement === el).to.equal(true);
    });

    describe('while they are held back', () => {
      const held = (markup) => markup.replaceAll('name="a"', 'name="a" defer-hydration');
      const release = ({ form, settle }) => {
        for (const each of form.children) each.removeAttribute('defer-hydration');
        return settle();
      };

      it('take focus and validate, without hydrating', async () => {
        const served = await open(held(ALL + tag('file-drop', 'required')));
        await served.hydrate();
        for (const each of served.form.children) {
          each.focus();
          expect(each.shadowRoot.activeElement, each.localName).to.not.equal(null);
          expect([each.checkValidity(), each.hasUpdated], each.localName).to.eql([!each.required, false]);
        }
        expect(served.data()).to.eql(ALL_DATA);
      });

      it('show a message that was asked for, once they hydrate', async () => {
        const served = await open(held(tag('tag-input', 'required')));
        await served.hydrate();
        expect([served.el.reportValidity(), served.el.hasUpdated]).to.eql([false, false]);
        await release(served);
        expect(served.el.shadowRoot.querySelector('#error').textContent).to.equal('Please add at least one.');
      });

      it('keep an edit through the value that a framework assigns, and tell of it afterwards', async () => {
        const served = await enter(held(tag('text-input', 'value="Pe"')));
        await served.hydrate();
        await keys(['End'], 'ar');
        served.el.value = 'Pe';
        expect(served.events).to.eql([]);
        await release(served);
        await served.settle();
        expect([served.el.value, served.events]).to.eql(['Pear', ['input']]);
      });

      it("drop an edit at the form's reset", async () => {
        const served = await enter(held(tag('text-input', 'value="Pe"') + tag('checkbox-input')));
        await served.hydrate();
        await keys('ar', ['Tab', 'Space']);
        served.form.reset();
        await release(served);
        await served.settle();
        expect([served.data(), served.events]).to.eql([['Pe'], []]);
      });
    });

    it('come back by Back with their answers, but for those that must not be kept', async () => {
      const secrets = tag('text-input', 'type="password"') + tag('text-input', 'autocomplete="off"');
      const markup = `<!doctype html><html lang="en"><form>${ALL}${secrets}</form>
        <form autocomplete="off">${tag('text-input')}</form>`;
      const html = await onServer(SERVER, 'renderHtml', markup);
      const { view, hydrate, complaints } = await openAsItIs('');
      const frame = view.frameElement;
      const go = async (action) => {
        const loaded = oneEvent(frame, 'load');
        action();
        await loaded;
        await new Promise((resolve) => frame.contentWindow.requestAnimationFrame(resolve));
      };
      const visit = (text) =>
        go(() => view.location.assign(URL.createObjectURL(new Blob([text], { type: 'text/html' }))));
      const hosts = () => [...frame.contentDocument.querySelectorAll('[name=a]')];
      const answers = () => JSON.parse(JSON.stringify(hosts().map((each) => each[each.modelProperty])));

      await visit(html);
      await hydrate();
      const fresh = answers();
      const edits = [['End', 'Backspace'], ['x'], ['ArrowUp'], ['End', 'Backspace'], ['ArrowUp'], ['End']];
      edits.push(['x', 'Enter'], ['Space'], ['Space'], ['Space'], ['x'], ['x'], ['x']);
      for (const [index, each] of hosts().entries()) {
        each.focus();
        await keys(edits[index]);
      }
      const filled = answers();
      for (const index of edits.keys()) expect(filled[index], `answer ${index}`).to.not.eql(fresh[index]);

      await visit('<p>Elsewhere');
      await go(() => view.history.back());
      const logged = [];
      view.addEventListener('error', (event) => logged.push(event.message));
      view.addEventListener('unhandledrejection', (event) => logged.push(String(event.reason)));
      view.console.warn = (text) => /Lit is in dev mode|knockon\/ssr\/client/.test(text) || logged.push(text);
      await hydrate();
      expect(answers()).to.eql([...filled.slice(0, -3), '', '', '']);
      expect([...logged, ...complaints()]).to.eql([]);
    });

    if (!keepsNodes) return;

    it('keep the undo history', async () => {
      const { hydrate, el, page } = await enter(tag('text-input', 'value="Pe"'));
      await keys(['End'], 'a');
      await hydrate();
      page.execCommand('undo');
      expect(el.value).to.equal('Pe');
    });

    it('count typed text as too short', async () => {
      const { hydrate, el } = await enter(tag('text-input', 'minlength="3"'));
      await keys('a');
      await hydrate();
      expect(el.validity.tooShort).to.equal(true);
    });

    it('keep a half-typed date, which is invalid until it is finished', async () => {
      const { hydrate, el } = await enter(tag('date-input'));
      await keys('05/05/');
      await hydrate();
      expect([el.value, el.validity.badInput]).to.eql(['', true]);
      await keys('2027');
      expect(el.value).to.equal('2027-05-05');
    });
  });
}
