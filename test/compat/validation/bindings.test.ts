import { expect } from '@open-wc/testing';
import { bothPlugins, settle } from './both-plugins.js';

const REQUIRED = 'This field is required.';

bothPlugins('Validation bindings', ({ ko, bind, place, field, isOurs }) => {
  const required = () => field('', { required: true });

  for (const markup of [
    '<input data-bind="value: a">',
    '<input data-bind="textInput: a">',
    '<input type="radio" value="x" data-bind="checked: a">',
    '<select multiple data-bind="selectedOptions: a"></select>',
  ]) {
    it(`inserts a message after ${markup}`, () => {
      const a = required();
      const span = bind(markup, { a }).querySelector('span.validationMessage');
      a.isModified(false);
      expect([span.textContent, span.style.display]).to.eql(['', 'none']);
      a.isModified(true);
      expect([span.textContent, span.style.display]).to.eql([REQUIRED, '']);
    });
  }

  it('gives rows the options around them, and removes their messages with them', () => {
    // The plugin loses track of a message that is the last node of a row.
    const row = `<input data-bind="value: a">${isOurs ? '' : '<br>'}`;
    const rows = ko.observableArray([{ a: required() }]);
    const root = bind(
      `<p data-bind="validationOptions: { errorMessageClass: 'm' }"><b data-bind="foreach: rows">${row}</b></p>`,
      { rows },
    );
    rows.push({ a: required() }, { a: required() });
    rows.reverse();
    expect(root.querySelectorAll('input + .m')).to.have.length(3);
    rows.splice(0, 2);
    expect(root.querySelectorAll('span')).to.have.length(1);
  });

  it('keeps messages as text unless HTML is allowed', () => {
    const a = field('', { required: { message: '<i>x</i>' } });
    a.isModified(true);
    const markup = '<p data-bind="validationMessage: a"></p>';
    expect(bind(markup, { a }).textContent).to.equal('<i>x</i>');
    ko.validation.init({ allowHtmlMessages: true }, true);
    expect(bind(markup, { a }).querySelector('i').textContent).to.equal('x');
  });

  it('decorates a field and restores its title', () => {
    const a = required();
    const root = place('<input title="Name" data-bind="value: a">');
    ko.applyBindingsWithValidation({ a }, root, { decorateInputElement: true, insertMessages: false });
    const input = root.lastChild;
    expect([input.className, input.title]).to.eql(['', REQUIRED]);
    a.isModified(true);
    expect(input.className).to.equal('validationElement');
    a('x');
    expect([input.className, input.title]).to.eql(['', 'Name']);
  });

  it('renders a message template', () => {
    place('<script type="text/html" id="note"><em data-bind="validationMessage: field"></em></script>');
    ko.validation.init({ messageTemplate: 'note', messagesOnModified: false }, true);
    const a = required();
    const note = bind('<input data-bind="value: a">', { a }).querySelector('input + em');
    expect(note.textContent).to.equal(REQUIRED);
    a('x');
    expect(note.textContent).to.equal('');
  });

  it('reads rules from attributes', async () => {
    ko.validation.init({ parseInputAttributes: true }, true);
    const [a, b] = [ko.observable(), ko.observable('2012-W02')];
    bind(
      '<input type="number" required data-bind="value: a, attr: { max: 9 }"><input type="week" min="2012-W03" data-bind="value: b">',
      { a, b },
    );
    await settle();
    expect(['', '10', '9'].map((x) => (a(x), a.isValid()))).to.eql([false, false, true]);
    expect(b.error()).to.equal('Please enter a value greater than or equal to 2012-W03.');
  });

  it('writes rules to attributes', () => {
    ko.validation.init({ writeInputAttributes: true }, true);
    const min = ko.observable(1);
    const input = bind('<input data-bind="value: a">', {
      a: field(1, { required: true, min, pattern: /\d/ }),
    }).firstChild;
    min(2);
    expect([input.required, input.min, input.pattern]).to.eql([true, '2', '\\d']);
  });

  it('makes a custom binding validatable', () => {
    ko.bindingHandlers.stars = { init: (element, value) => void (element.textContent = value()()) };
    ko.validation.makeBindingHandlerValidatable('stars');
    expect(
      bind('<b data-bind="stars: a"></b>', { a: required() }).querySelectorAll('b + span'),
    ).to.have.length(1);
  });

  it('shows nothing for an observable with no rules, and refuses undefined', () => {
    const markup = '<p data-bind="validationMessage: a, validationElement: a"></p>';
    expect(bind(markup, { a: ko.observable() }).firstChild.style.display).to.equal('none');
    expect(() => bind(markup, { a: undefined })).to.throw();
  });

  it('follows an observable that becomes validatable, and stops being so', () => {
    const a = ko.observable('x');
    const p = bind('<p data-bind="validationMessage: a, validationElement: a"></p>', { a }).firstChild;
    for (let round = 0; round < 2; round++) {
      a.extend({ required: true })('');
      expect([p.textContent, p.className]).to.eql([REQUIRED, 'validationElement']);
      a.extend({ validatable: false })(null);
      expect([p.style.display, p.className]).to.eql(['none', '']);
    }
  });

  it('shows any object that has the members, and keeps the display of the element', () => {
    const a = Object.assign(ko.observable(), {
      isValid: () => false,
      isModified: () => true,
      error: ko.observable('Own'),
    });
    const p = bind('<p style="display: flex" data-bind="validationMessage: a"></p>', { a }).firstChild;
    expect([p.textContent, p.style.display]).to.eql(['Own', 'flex']);
  });

  it("refuses null in the plugin's words", () => {
    for (const name of ['validationMessage', 'validationElement'])
      expect(() => bind(`<p data-bind="${name}: a"></p>`, { a: null })).to.throw(
        `Cannot bind ${name} to undefined value. data-bind expression: ${name}: a`,
      );
  });
});
