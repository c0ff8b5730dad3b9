import { expect, fixture } from '@open-wc/testing';
import { html } from 'lit';
import '../../../elements/text-input/define.js';
import { applyBindings } from '../../../src/bindings/index.js';
import { model } from '../../../src/element/directives/model.js';
import { group } from '../../../src/entries/validation.js';
import { observable } from '../../../src/signals/index.js';

const bound = (attribute) => async (name) => {
  const form = await fixture(`<form><text-input label="Name" ${attribute}></text-input></form>`);
  applyBindings({ name }, form);
  return form;
};

const WAYS = {
  assignment: (name) => fixture(html`<form><text-input label="Name" .value=${name}></text-input></form>`),
  model: (name) => fixture(html`<form><text-input label="Name" ${model(name)}></text-input></form>`),
  params: bound('params="value: name"'),
  value: bound('data-bind="value: name"'),
  textInput: bound('data-bind="textInput: name"'),
};

for (const [way, link] of Object.entries(WAYS)) {
  describe(`A control linked to a validated observable by ${way}`, () => {
    let name, form, input;
    const shown = async () => (
      await input.updateComplete,
      input.shadowRoot.querySelector('#error').textContent
    );
    beforeEach(async () => {
      name = observable('').extend({ required: { message: 'Name it' } });
      form = await link(name);
      input = form.firstElementChild;
    });

    it('blocks the form, and shows its own message once modified', async () => {
      expect([form.matches(':invalid'), await shown(), form.children.length]).to.eql([true, '', 1]);
      const errors = group([name]);
      errors.showAllMessages();
      expect(await shown()).to.equal('Name it');
      errors.showAllMessages(false);
      expect(await shown()).to.equal('');
      name('Ada');
      expect(form.checkValidity()).to.equal(true);
      name.setError('Taken');
      expect([form.matches(':invalid'), await shown()]).to.eql([true, 'Taken']);
    });

    it('keeps its custom validity', () => {
      input.setCustomValidity('Mine');
      name('Ada');
      expect(input.validationMessage).to.equal('Mine');
      name('');
      input.setCustomValidity('');
      expect(input.validationMessage).to.equal('Name it');
    });

    if (way !== 'assignment') return;
    it('lets go when it leaves or is linked to another', () => {
      input.remove();
      expect(name.isValid.getSubscriptionsCount()).to.equal(0);
      form.append(input);
      expect(form.checkValidity()).to.equal(false);
      input.value = observable('');
      expect(form.checkValidity()).to.equal(true);
    });
  });
}
