import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { bothKnockouts } from '../../support/both-knockouts.js';
import { enter, fire, record } from './fields.js';

bothKnockouts('textInput', ({ ko, bind }) => {
  for (const tag of ['input', 'textarea']) {
    it(`saves each key in <${tag}> once, and keeps the caret`, async () => {
      const x = ko.observable('ad').extend({ notify: 'always' });
      const field = bind(`<${tag} data-bind="textInput: x"></${tag}>`, { x }).firstChild;
      const seen = record(x);
      field.focus();
      field.setSelectionRange(1, 1);
      await sendKeys({ type: 'bc' });
      field.blur();
      expect(seen).to.eql(['abd', 'abcd']);
    });
  }

  it('writes a plain property on input, change and blur, under either spelling', () => {
    for (const name of ['textInput', 'textinput']) {
      const model = { x: null };
      const field = bind(`<input data-bind="${name}: x">`, model).firstChild;
      expect(field.value).to.equal('');
      for (const type of ['input', 'change', 'blur']) {
        enter(field, type, type);
        expect(model.x).to.equal(type);
      }
    }
  });

  it('leaves a number a number until the text changes', () => {
    const x = ko.observable(0);
    const field = bind('<input data-bind="textInput: x">', { x }).firstChild;
    fire(field, 'blur');
    expect([field.value, x()]).to.eql(['0', 0]);
  });

  it('shows what the model made of the text', () => {
    const stored = ko.observable('');
    const x = ko.computed({ read: stored, write: (text) => stored(text.toUpperCase()) });
    const field = bind('<input data-bind="textInput: x">', { x }).firstChild;
    enter(field, 'a', 'input');
    expect(field.value).to.equal('A');
  });
});
