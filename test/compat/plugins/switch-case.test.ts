import { expect } from '@open-wc/testing';
import { onBothPages } from './frame.js';

const PLUGIN = '/node_modules/knockout-switch-case/knockout-switch-case.js';

onBothPages('knockout-switch-case', ['ko', PLUGIN], (page) => {
  function textsFor(markup, values) {
    const value = page.ko.observable(values[0]);
    const root = page.bind(markup, { value, name: 'Ada' });
    return values.map((each) => (value(each), root.innerText.trim()));
  }

  it('shows the first case that matches, bound to the view model', () => {
    const markup = `<div data-bind="switch: value">
      <p data-bind="case: 1">one</p>
      <p data-bind="case: [2, 3]"><b data-bind="text: name"></b></p>
      <p data-bind="case: $value > 2">many</p>
      <p data-bind="case: $default">none</p>
    </div>`;
    expect(textsFor(markup, [1, 3, 4, 0, 2])).to.eql(['one', 'Ada', 'many', 'none', 'Ada']);
  });

  it('works in comments', () => {
    const markup = `<!-- ko switch: value --><!-- ko case: 'a' -->A<!-- /ko --><!-- ko casenot: 'b' -->not B<!-- /ko --><!-- /ko -->`;
    expect(textsFor(markup, ['a', 'b', 'c'])).to.eql(['A', '', 'not B']);
  });

  it('makes up handlers such as case.visible', () => {
    const markup = `<div data-bind="switch: value"><p data-bind="case.visible: 1">one</p><p data-bind="case.visible: $else">other</p></div>`;
    expect(textsFor(markup, [1, 2])).to.eql(['one', 'other']);
  });
});
