import { expect } from '@open-wc/testing';
import { onBothPages } from './frame.js';

const PLUGIN = '/node_modules/knockout-switch-case/knockout-switch-case.js';

onBothPages('plugins that write in bindings or mark functions', ['ko', PLUGIN], (page) => {
  it('knockout-switch-case shows one branch when the cases read the same observable', () => {
    const count = page.ko.observable(0);
    const root = page.bind(
      `<div data-bind="switch: true">
        <p data-bind="case: count() > 10">many</p>
        <p data-bind="case: count() > 5">some</p>
        <p data-bind="case: count() > 0">few</p>
        <p data-bind="case: $default">none</p>
      </div>`,
      { count },
    );
    const shown = [20, 0, 7, 20, 1, 20, 7, 0].map((value) => (count(value), root.innerText.trim()));
    expect(shown).to.eql(['many', 'none', 'some', 'many', 'few', 'many', 'some', 'none']);
  });

  it('a write in a binding has updated a later binding when it returns', () => {
    const { ko } = page;
    const [source, relay] = [ko.observable(0), ko.observable(0)];
    const seen = [];
    ko.bindingHandlers.pass = {
      update(element) {
        relay(source());
        seen.push(element.nextSibling.textContent);
      },
    };
    page.bind(`<i data-bind="pass"></i><b data-bind="text: source() + relay()"></b>`, { source, relay });
    source(4);
    expect(seen).to.eql(['', '8']);
  });

  it('a function that is marked as an observable is read and written by bindings', () => {
    const name = page.ko.observable('Ada');
    const item = (...values) => (values.length ? name(values[0]) : name());
    item.__ko_proto__ = page.ko.observable;
    const root = page.bind(`<b data-bind="text: item"></b><input data-bind="value: item">`, { item });
    root.lastChild.value = 'Grace';
    page.ko.utils.triggerEvent(root.lastChild, 'change');
    expect([name(), root.textContent]).to.eql(['Grace', 'Grace']);
  });
});
