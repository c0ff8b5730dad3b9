import { expect } from '@open-wc/testing';
import { booleanType } from '../../src/element/prop-type.js';
import { applyBindings } from '../../src/entries/index.js';
import { captureWarnings } from '../support/element-kit.js';
import { place } from '../support/page.js';
import { expectWarnings } from '../support/warnings.js';
import { STATES } from './accessibility-states.js';

const ID = '9007199254740993';
const OPTIONS = '<option>a</option><option>b</option>';

async function inForm(markup) {
  const form = place(`<form>${markup}</form>`).querySelector('form');
  const el: any = form.firstElementChild;
  await el.updateComplete;
  return { form, el, sent: () => new FormData(form).getAll('answer') };
}

describe('what a server writes', () => {
  const warnings = captureWarnings();

  for (const tag of Object.keys(STATES)) {
    it(`for false is false in every boolean of <${tag}>`, async () => {
      const booleans = [...(customElements.get(tag) as any).elementProperties].filter(
        ([, { type, attribute }]) => type?.test === booleanType.test && attribute && attribute !== 'disabled',
      );
      const { el } = await inForm(
        `<${tag} ${booleans.map(([, { attribute }]) => `${attribute}="None"`).join(' ')}></${tag}>`,
      );
      const trueOnes = () => booleans.map(([name]) => name).filter((name) => el[name] !== false);
      expect(trueOnes()).to.eql([]);
      for (const [, { attribute }] of booleans) el.setAttribute(attribute, '0');
      await el.updateComplete;
      expect(trueOnes()).to.eql([]);
      // The browser and our styles go by the presence of these.
      expect(el.matches('[readonly], [required], [open], loading-button[loading]')).to.equal(false);
      expect(warnings).to.eql([]);
    });
  }

  for (const tag of ['checkbox-input', 'switch-input']) {
    it(`for false leaves <${tag}> unticked, after a reset too`, async () => {
      const { form, el, sent } = await inForm(
        `<${tag} name="answer" checked="0" required="False">News</${tag}>`,
      );
      expect([sent(), form.checkValidity(), el.defaultChecked]).to.eql([[], true, false]);
      el.checked = true;
      form.reset();
      expect(sent()).to.eql([]);
    });
  }

  for (const tag of ['select-input', 'combo-box', 'radio-group']) {
    it(`for a 64-bit id is what <${tag}> submits`, async () => {
      const options = `[{"value": 9007199254740992, "label": "Bo"}, {"value": ${ID}, "label": "Ada"}]`;
      const { sent } = await inForm(`<${tag} name="answer" options='${options}' value="${ID}"></${tag}>`);
      expect(sent()).to.eql([ID]);
    });
  }

  it('for a 64-bit id in a binding gets a warning, unless it is in quotes', async () => {
    applyBindings({}, place(`<p data-bind="text: '${ID}' + 0.${ID}"></p><b data-bind="text: ${ID}"></b>`));
    expectWarnings(warnings, [`${ID} in a binding is rounded`]);
  });

  for (const markup of [
    `<select-input multiple value="['a', 'b']">${OPTIONS}</select-input>`,
    `<list-group selection="multiple" items='["a", "b"]' value="['a', 'b']"></list-group>`,
    `<data-table selection="multiple" rows="[{'a': 1}]"></data-table>`,
    `<tag-input value="['a', 'b']"></tag-input>`,
    `<tag-input value="('a', 'b')"></tag-input>`,
    `<radio-group options="['a', 'b']"></radio-group>`,
  ]) {
    it(`for a Python list is read, or gets a warning: ${markup}`, async () => {
      const { el } = await inForm(markup);
      const isRead = JSON.stringify(el.value) === '["a","b"]';
      expectWarnings(warnings, isRead ? [] : ['JSON']);
    });
  }
});
