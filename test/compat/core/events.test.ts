import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { click } from '../../support/form-suite.js';
import { uncaught } from '../../support/page.js';
import { bothWays } from './both-ways.js';

bothWays('Events', ({ ko, bind, first, override }) => {
  const fire = (element, type) => element.dispatchEvent(new Event(type, { bubbles: true, cancelable: true }));

  it('calls a click handler on the data, with the data and the event', async () => {
    const calls = [];
    const model = {
      item: {},
      go(...args) {
        calls.push([this, args[0], args[1].isTrusted, args.length]);
      },
    };
    await click(
      bind(
        '<p data-bind="with: item"><button data-bind="click: $parent.go">Go</button></p>',
        model,
      ).querySelector('button'),
    );
    expect(calls).to.eql([[model.item, model.item, true, 2]]);
  });

  it('prevents the default unless the handler returns true or is missing', () => {
    const allowed = ['() => true', '() => 1', '() => {}', 'null', 'undefined'].map((handler) =>
      fire(first(`<a data-bind="click: ${handler}"></a>`), 'click'),
    );
    expect(allowed).to.eql([true, false, false, true, true]);
  });

  it('stops bubbling only for false', () => {
    const reached = ['false', 'true', '0', 'no'].map((bubble) => {
      let count = 0;
      const outer = first(
        `<p data-bind="event: { ping: outer }"><b data-bind="event: { ping: () => {} }, pingBubble: ${bubble}"></b></p>`,
        { outer: () => count++, no: ko.observable(false) },
      );
      fire(outer.firstChild, 'ping');
      return count;
    });
    expect(reached).to.eql([0, 1, 1, 1]);
  });

  it('looks the handler and the data up for each event', () => {
    const log = [];
    const item = ko.observable({ name: 'a', go: (data) => log.push(`1${data.name}`) });
    const button = first('<p data-bind="using: item"><b data-bind="click: go"></b></p>', { item }).firstChild;
    button.click();
    item({ name: 'b', go: (data) => log.push(`2${data.name}`) });
    button.click();
    expect(log).to.eql(['1a', '2b']);
  });

  it('writes the data to an observable that is given as the handler', () => {
    const model = { chosen: ko.observable() };
    first('<b data-bind="click: chosen"></b>', model).click();
    expect(model.chosen()).to.equal(model);
  });

  it('gives the form to a submit handler', async () => {
    const calls = [];
    const model = {
      save(...args) {
        calls.push([this, ...args]);
      },
    };
    const form = first('<form data-bind="submit: save"><input></form>', model);
    form.firstChild.focus();
    await sendKeys({ press: 'Enter' });
    expect(calls).to.eql([[model, form]]);
    expect(fire(first('<p data-bind="submit: () => true"></p>'), 'submit')).to.equal(true);
    expect(() => bind('<form data-bind="submit: null"></form>')).to.throw('must be a function');
  });

  it('tells onError of a handler that throws, and still prevents the default', async () => {
    const heard = [];
    override(ko, 'onError', (error) => heard.push(error.message));
    const link = first('<a data-bind="click: fail"></a>', {
      fail() {
        throw new Error('no');
      },
    });
    let allowed;
    const errors = await uncaught(() => (allowed = fire(link, 'click')));
    expect([heard, errors.length, allowed]).to.eql([['no'], 1, false]);
  });
});
