import { aTimeout, expect, fixture } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import '../text-input/define.js';
import './define.js';

const SAVE = '<loading-button type="submit" name="do" value="save">Save</loading-button>';

async function setUp(markup) {
  const parent = await fixture(`<div>${markup}</div>`);
  const form = parent.querySelector('form')!;
  const sent: string[] = [];
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    sent.push(String(new URLSearchParams(new FormData(form, event.submitter) as any)));
  });
  const enterIn = async (selector) => {
    parent.querySelector(selector).focus();
    await sendKeys({ press: 'Enter' });
    await aTimeout(0);
  };
  return { parent, form, sent, enterIn, el: parent.querySelector('loading-button')! };
}

describe('<loading-button> in a form', () => {
  it('submits its name and value, and leaves nothing behind', async () => {
    const { form, el, sent } = await setUp(`<form><input name="a" value="1">${SAVE}</form>`);
    el.click();
    expect(sent).to.eql(['a=1&do=save']);
    expect([...new FormData(form).keys()]).to.eql(['a']);
    expect(form.children.length).to.equal(2);
  });

  it("submits by a button that it is lent, which keeps only its lender's action", async () => {
    const { form, el, sent } = await setUp(`<form>${SAVE}</form>`);
    const lent = document.createElement('button');
    lent.setAttribute('formaction', '/lent');
    const seen = [];
    form.addEventListener('submit', ({ submitter }) => seen.push([submitter === lent, lent.formNoValidate]));
    Object.assign(el, { submitter: lent, formNoValidate: true }).click();
    Object.assign(el, { formNoValidate: false }).click();
    expect(seen).to.eql([
      [true, true],
      [true, false],
    ]);
    expect([sent, lent.getAttribute('formaction'), lent.isConnected]).to.eql([
      ['do=save', 'do=save'],
      '/lent',
      false,
    ]);
  });

  it('does nothing to the form with no type', async () => {
    const { el, sent } = await setUp('<form><loading-button>Go</loading-button></form>');
    el.click();
    expect(sent).to.eql([]);
  });

  it('neither submits nor runs while the form is invalid, unless it has formnovalidate', async () => {
    const { el, sent } = await setUp(`<form><input required>${SAVE}</form>`);
    el.action = () => 1;
    el.click();
    expect([sent, el.loading]).to.eql([[], false]);
    el.setAttribute('formnovalidate', '');
    el.click();
    el.click();
    expect([sent, el.loading]).to.eql([['do=save'], true]);
  });

  it('follows a disabled fieldset', async () => {
    const { form, el, sent, enterIn } = await setUp(
      `<form><input><fieldset disabled>${SAVE}</fieldset></form>`,
    );
    el.click();
    await enterIn('input');
    expect([sent, el.shadowRoot!.querySelector('button')!.disabled]).to.eql([[], true]);
    form.querySelector('fieldset')!.disabled = false;
    await el.updateComplete;
    el.shadowRoot!.querySelector('button')!.click();
    expect(sent).to.eql(['do=save']);
  });

  it('resets, even with a field named "reset"', async () => {
    const { form, el } = await setUp(
      '<form><input name="reset" value="1"><loading-button type="reset">Undo</loading-button></form>',
    );
    form.querySelector('input')!.value = '2';
    el.click();
    expect(form.querySelector('input')!.value).to.equal('1');
  });

  const forms = {
    'the only field': `<form><input id="in">${SAVE}</form>`,
    'one of several fields': `<form><input id="in"><input>${SAVE}</form>`,
    'a form with a native button after ours': `<form><input id="in">${SAVE}<button>Other</button></form>`,
    'a form that it is outside of': `<form id="f"></form><input id="in" form="f">${SAVE.replace(' ', ' form="f" ')}`,
    'a <text-input>': `<form><text-input id="in"></text-input><input>${SAVE}</form>`,
  };
  for (const [name, markup] of Object.entries(forms)) {
    it(`is pressed once by Enter in ${name}`, async () => {
      const { el, sent, enterIn } = await setUp(markup);
      el.action = () => new Promise(() => {});
      await enterIn('#in');
      await enterIn('#in');
      expect([sent, el.loading]).to.eql([['do=save'], true]);
    });
  }

  it('is pressed by Enter in a form that it is given later', async () => {
    const { el, sent, enterIn } = await setUp(`<form id="late"><input><input></form>${SAVE}`);
    el.setAttribute('form', 'late');
    await enterIn('input');
    expect(sent).to.eql(['do=save']);
  });

  it('leaves Enter to an earlier submit button', async () => {
    const { sent, enterIn } = await setUp(`<form><input><button name="first">1</button>${SAVE}</form>`);
    await enterIn('input');
    expect(sent).to.eql(['first=']);
  });

  it('leaves Enter to an earlier image button', async () => {
    const { sent, enterIn } = await setUp(
      `<form><input><input type="image" name="map" alt="Map">${SAVE}</form>`,
    );
    await enterIn('input');
    expect(sent).to.eql(['map.x=0&map.y=0']);
  });

  it('submits a form whose fields hide its members', async () => {
    const names = 'elements submit requestSubmit append action method addEventListener removeEventListener';
    const fields = names.split(' ').map((name) => `<input name="${name}">`);
    const parent = await fixture(`<div><form>${fields.join('')}${SAVE}</form></div>`);
    const submitters: string[] = [];
    parent.addEventListener('submit', (event: any) => {
      event.preventDefault();
      submitters.push(event.submitter.value);
    });
    parent.querySelector('loading-button')!.click();
    parent.querySelector('input')!.focus();
    await sendKeys({ press: 'Enter' });
    expect(submitters).to.eql(['save', 'save']);
  });

  it('reflects the form properties as a native button does', async () => {
    const { el, form } = await setUp(`<form><button></button>${SAVE}</form>`);
    const values = {
      formAction: 'save?x=1',
      formEnctype: 'TEXT/plain',
      formMethod: 'POST',
      formNoValidate: true,
      formTarget: '_blank',
    };
    const read = (button) => Object.keys(values).map((name) => [button[name], button.getAttribute(name)]);
    const native = form.querySelector('button')!;
    expect(read(el)).to.eql(read(native));
    expect(read(Object.assign(el, values))).to.eql(read(Object.assign(native, values)));
  });

  it('takes a form property that was assigned before it was upgraded', async () => {
    const template = document.createElement('template');
    template.innerHTML = SAVE;
    const el = Object.assign(template.content.firstElementChild!, { formMethod: 'post' });
    (await fixture('<div></div>')).append(el);
    expect(el.getAttribute('formmethod')).to.equal('post');
  });

  it('leaves Enter alone in a text area, on a button, and when it is prevented', async () => {
    const { parent, sent, enterIn } = await setUp(
      `<form><textarea></textarea><input type="button"><input id="in">${SAVE}</form>`,
    );
    await enterIn('textarea');
    await enterIn('[type=button]');
    parent.addEventListener('keydown', (event) => event.preventDefault());
    await enterIn('#in');
    expect(sent).to.eql([]);
  });
});
