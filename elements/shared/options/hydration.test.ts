import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { namesBeforeScripts, served, WAYS } from '../../../test/support/served.js';
import { ssrSuite } from '../../../test/support/ssr-suite.js';
import { onServer } from '../../../test/support/ssr.js';

const FRUIT = `<option value="a">Apple</option><option value="p">
  Pear  tree </option><option value="q">Quince</option>`;
const GROUPED = `<option value="" hidden>Choose</option><option style="color: red; display : none">Gone</option>
  <optgroup label="Hard" disabled><option>Nut</option></optgroup>
  <optgroup label="Soft"><option value="p" label="Pear tree" selected>pear</option></optgroup>`;
const ITEMS = [
  { value: 'a', label: 'Apple' },
  { value: 'p', label: 'Pear tree' },
  { value: 'q', label: 'Quince' },
];

/** Each of these has the value `p`. */
const CHOSEN = {
  'a value attribute': { attributes: 'value="p"', content: FRUIT },
  'a value property': { content: FRUIT, properties: { value: 'p' } },
  'a selected child': { content: GROUPED },
  'an options attribute': { attributes: `value="p" options='${JSON.stringify(ITEMS)}'` },
  'an options property': { properties: { options: ITEMS, value: 'p' } },
  'children and options': { attributes: 'value="p"', content: FRUIT, properties: { options: ['Sloe'] } },
};

const named = (tag, sample) => ({
  ...sample,
  tag,
  attributes: `name="fruit" label="Fruit" clearable ${sample.attributes ?? ''}`,
});

const SHOWN = {
  'select-input': (inner) => inner('[part=value]')[0].textContent,
  'combo-box': (inner) => inner('input')[0].value,
  'radio-group': (inner) =>
    String(inner('input:checked').map((each) => each.closest('label').innerText.trim())),
};

for (const [tag, shown] of Object.entries(SHOWN)) {
  ssrSuite(tag, {
    ...Object.fromEntries(Object.entries(CHOSEN).map(([name, sample]) => [name, named(tag, sample)])),
    placeholder: { attributes: 'placeholder="Any"', content: FRUIT },
    multiple: { attributes: 'multiple', content: '<option selected>A</option><option selected>B</option>' },
    long: { properties: { options: Array.from({ length: 320 }, (_, index) => index), value: 310 } },
  });

  describe(`<${tag}> from a server`, function () {
    this.timeout(60_000);

    it('shows its choice, and no list, before any script', async () => {
      for (const [name, sample] of Object.entries(CHOSEN)) {
        const { inner } = await served(named(tag, sample));
        expect(shown(inner), name).to.equal('Pear tree');
        expect(inner('[role=option]').filter((each) => each.checkVisibility())).to.eql([]);
        expect(inner('[style]')).to.eql([]);
      }
    });

    it('is named before any script', async () => {
      const role = tag === 'radio-group' ? 'radio' : 'combobox';
      const names = await namesBeforeScripts(named(tag, { content: FRUIT }), role);
      expect(names).to.eql(role === 'radio' ? ['Apple', 'Pear tree', 'Quince'] : ['Fruit']);
    });

    it('reads observables, and leaves no subscription on them', async () => {
      const { html, subscriptions } = await onServer(
        'test/support/observed-choices.ts',
        'fromObservables',
        tag,
      );
      expect([shown((await served({ html })).inner), subscriptions]).to.eql(['Pear', [0, 0, 0]]);
    });

    for (const way of WAYS) {
      it(`keeps its value and fires nothing: ${way.title}`, async () => {
        const samples = Object.values(CHOSEN).map((sample) => named(tag, sample));
        let html = '';
        for (const sample of samples)
          html += await onServer('test/support/ssr-server.ts', way.render, sample);
        const { page, hydrate, sent, faults } = await served({ html }, way);
        const fields = [...page.querySelectorAll(tag)];
        const events = [];
        for (const [index, field] of fields.entries()) Object.assign(field, samples[index].properties);
        for (const type of ['input', 'change']) page.addEventListener(type, () => events.push(type));
        await hydrate();
        for (const field of fields) {
          const text = shown((selector) => [...field.shadowRoot.querySelectorAll(selector)]);
          expect([field.value, text]).to.eql(['p', 'Pear tree']);
        }
        expect([sent(), events, faults()]).to.eql([samples.map(() => 'fruit=p').join('&'), [], []]);
      });

      it(`keeps the focus: ${way.title}`, async () => {
        const { el, page, click, hydrate } = await served(named(tag, CHOSEN['an options property']), way);
        await click(page.querySelector('#before'));
        await sendKeys({ press: 'Tab' });
        await hydrate();
        expect(el.shadowRoot.activeElement?.matches('[role=combobox], :checked')).to.equal(true);
      });
    }
  });
}
