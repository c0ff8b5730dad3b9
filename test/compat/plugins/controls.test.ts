import { expect, fixture } from '@open-wc/testing';
import '../../../elements/text-input/define.js';
import ko from '../../../src/ko/index.js';
import { loadScript } from '../../support/load-script.js';

describe('A control whose observable the original knockout.validation validates', () => {
  before(async () => {
    window.ko = ko;
    await loadScript('/node_modules/knockout.validation/dist/knockout.validation.min.js');
    delete window.ko;
  });

  for (const attribute of [
    'data-bind="value: name"',
    'data-bind="textInput: name"',
    'params="value: name"',
    '',
  ]) {
    it(`shows the one message when it is linked by ${attribute || 'assignment'}`, async () => {
      const name = ko.observable('').extend({ required: { message: 'Name it' } });
      const form = await fixture(`<form><text-input label="Name" ${attribute}></text-input></form>`);
      const input = form.firstElementChild;
      if (attribute) ko.applyBindings({ name }, form);
      else input.value = name;
      const state = async () => {
        await input.updateComplete;
        return [form.matches(':invalid'), input.shadowRoot.querySelector('#error').textContent];
      };
      expect(ko.isComputed(name.error), 'the plugin made it').to.equal(false);
      expect(await state()).to.eql([true, '']);
      ko.validation.group([name]).showAllMessages();
      expect([await state(), form.children.length]).to.eql([[true, 'Name it'], 1]);
      name('Ada');
      expect(await state()).to.eql([false, '']);
    });
  }
});
