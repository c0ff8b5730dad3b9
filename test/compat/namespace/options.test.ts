import { expect } from '@open-wc/testing';
import { bothKnockouts } from '../../support/both-knockouts.js';

bothKnockouts('a new object as ko.options', ({ ko, bind, isOurs }) => {
  const original = ko.options;
  afterEach(() => void (ko.options = original));

  function defers() {
    let heard = false;
    const value = ko.observable();
    value.subscribe(() => (heard = true));
    value(1);
    return !heard;
  }

  it('is in force until the first one is put back', () => {
    const given = (ko.options = { deferUpdates: true });
    expect([ko.options === given, defers()]).to.eql([true, true]);
    ko.options = original;
    expect([ko.options === original, original.deferUpdates, defers()]).to.eql([true, false, false]);
    original.deferUpdates = true;
    const later = defers();
    original.deferUpdates = false;
    expect(later).to.be.true;
  });

  it('takes options that are set on it later', () => {
    ko.options = {};
    ko.options.foreachHidesDestroyed = true;
    const rows = [{ name: 'a' }, { name: 'b', _destroy: true }];
    const root = bind('<p data-bind="foreach: rows"><b data-bind="text: name"></b></p>', { rows });
    expect(root.textContent).to.equal('a');
  });

  it('may inherit from the first one', () => {
    ko.options = Object.create(original);
    expect(defers()).to.be.false;
  });

  it('leaves the globals of bindings in reach', () => {
    ko.options = {};
    expect(bind('<p data-bind="text: document.nodeName"></p>', {}).textContent).to.equal('#document');
  });

  if (isOurs) {
    it('does not turn the sanitizer off', () => {
      original.sanitizeHtml = () => 'clean';
      ko.options = {};
      const { textContent } = bind(`<p data-bind="html: 'raw'"></p>`, {});
      original.sanitizeHtml = undefined;
      expect(textContent).to.equal('clean');
    });
  }
});
