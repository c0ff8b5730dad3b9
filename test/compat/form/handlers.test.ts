import { expect } from '@open-wc/testing';
import { bothKnockouts } from '../../support/both-knockouts.js';
import { loadScript } from '../../support/load-script.js';
import { enter, texts } from './fields.js';

bothKnockouts('the form handlers', ({ ko, bind, place }) => {
  it('have the members that plugins call and wrap', () => {
    const members = {
      'init update': ['value', 'hasFocus', 'hasfocus', 'options'],
      init: ['textInput', 'uniqueName'],
      update: ['checkedValue', 'enable', 'disable'],
      'init after': ['checked'],
      preprocess: ['textinput'],
    };
    for (const [expected, names] of Object.entries(members)) {
      for (const name of names) {
        const found = ['init', 'update', 'after', 'preprocess'].filter(
          (key) => ko.bindingHandlers[name][key],
        );
        expect(found.join(' '), name).to.equal(expected);
      }
    }
    expect(ko.bindingHandlers.selectedOptions).to.include.keys('init', 'update');
    expect(ko.bindingHandlers.checked.after).to.eql(['value', 'attr']);
  });

  it('can be called with hand-made arguments', () => {
    const [input, select] = place('<input><select></select>').children;
    const given = { valueUpdate: 'input', optionsText: 'name' };
    const allBindings = { get: (key) => given[key], has: (key) => key in given };
    const x = ko.observable('a');
    ko.bindingHandlers.value.init(input, () => x, allBindings);
    enter(input, 'b', 'input');
    for (const name of 'cd') ko.bindingHandlers.options.update(select, () => [{ name }], allBindings);
    expect([x(), texts(select.options)]).to.eql(['b', ['d']]);
  });

  it('hear the events that jQuery triggers', async () => {
    await loadScript('/node_modules/jquery/dist/jquery.js');
    const $ = window.jQuery;
    try {
      const model = { text: 'a', on: false };
      const [input, box] = bind(
        '<input data-bind="value: text"><input type="checkbox" data-bind="checked: on">',
        model,
      ).children;
      $(input).val('b').trigger('change');
      $(box).trigger('click');
      expect(model).to.eql({ text: 'b', on: true });
    } finally {
      $.noConflict(true);
    }
  });

  it('enable and disable by truthiness', () => {
    const x = ko.observable(1);
    const root = bind('<input disabled data-bind="enable: x"><input data-bind="disable: x">', { x });
    const states = () => [...root.children].map((input) => input.disabled);
    expect(states()).to.eql([false, true]);
    x('');
    expect(states()).to.eql([true, false]);
  });

  it('put no disabled attribute on a link', () => {
    const link = bind('<a data-bind="enable: false"></a>', {}).firstChild;
    expect([link.disabled, link.hasAttribute('disabled')]).to.eql([true, false]);
  });

  it('give unique names when asked', () => {
    const markup = [true, true, false].map((on) => `<input data-bind="uniqueName: ${on}">`).join('');
    const names = [...bind(markup, {}).children].map(({ name }) => name);
    expect([new Set(names).size, names[2]]).to.eql([3, '']);
  });
});
