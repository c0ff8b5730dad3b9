import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { bothKnockouts } from '../../support/both-knockouts.js';
import { fire, record } from './fields.js';

bothKnockouts('hasFocus', ({ ko, bind, place, isOurs }) => {
  it('moves focus, and follows the Tab key', async () => {
    const [a, b] = [ko.observable('yes'), ko.observable()];
    const root = bind('<input data-bind="hasFocus: a"><input data-bind="hasfocus: b">', { a, b });
    expect([document.activeElement === root.firstChild, a(), b()]).to.eql([true, true, undefined]);
    const seen = record(b);
    await sendKeys({ press: 'Tab' });
    expect([a(), seen]).to.eql([false, [true]]);
    b(false);
    expect(document.activeElement === document.body).to.equal(true);
  });

  it('writes a plain property under either spelling', () => {
    const model = { a: false, b: false };
    const root = bind('<input data-bind="hasFocus: a"><input data-bind="hasfocus: b">', model);
    root.firstChild.focus();
    expect(model).to.eql({ a: true, b: false });
    root.lastChild.focus();
    expect(model).to.eql({ a: false, b: true });
  });

  it('goes by where the focus is, and not by the event', () => {
    const x = ko.observable(true);
    fire(bind('<input data-bind="hasFocus: x">', { x }).firstChild, 'blur');
    expect(x()).to.equal(true);
  });

  it('tells the model when the field cannot take focus', () => {
    const x = ko.observable(true);
    bind('<input hidden data-bind="hasFocus: x">', { x });
    expect(x()).to.equal(false);
  });

  it('does not take focus back while it reports losing it', () => {
    const x = ko.observable(true);
    const root = bind('<input data-bind="hasFocus: x"><input>', { x });
    x.subscribe(() => x(true));
    root.lastChild.focus();
    expect(document.activeElement === root.lastChild).to.equal(true);
  });

  it('focuses a field that has just been rendered or shown', () => {
    const x = ko.observable(false);
    const root = bind('<!-- ko if: x --><input data-bind="hasFocus: x"><!-- /ko -->', { x });
    x(true);
    expect(document.activeElement === root.querySelector('input')).to.equal(true);
    document.activeElement.blur();
    expect([x(), root.children.length]).to.eql([false, 0]);
    const y = ko.observable(false);
    const shown = bind('<input data-bind="visible: y, hasFocus: y">', { y }).firstChild;
    y(true);
    expect(document.activeElement === shown).to.equal(true);
  });

  it('works in a shadow root, where Knockout does not', () => {
    const shadow = place().attachShadow({ mode: 'closed' });
    shadow.innerHTML = '<input data-bind="hasFocus: x">';
    const x = ko.observable(false);
    ko.applyBindings({ x }, shadow.firstChild);
    shadow.firstChild.focus();
    expect(x()).to.equal(isOurs);
  });
});
