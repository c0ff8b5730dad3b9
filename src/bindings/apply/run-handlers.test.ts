import { expect } from '@open-wc/testing';
import { place, warningsOf } from '../../../test/support/page.js';
import { expectWarnings, inDevelopment } from '../../../test/support/warnings.js';
import { applyBindings } from '../index.js';

const warningsFor = (markup) =>
  warningsOf(() => applyBindings({ name: 'Ada', rows: [1, 2, 3], done: () => undefined }, place(markup)));

describe('a binding with no handler', () => {
  it('is named in a warning, and what is inside is still bound', async () => {
    const root = place('<p data-bind="visibel: name"><b data-bind="text: name"></b></p>');
    expect(await warningsOf(() => applyBindings({ name: 'Ada' }, root))).to.eql(
      inDevelopment([
        '<p> has no binding called "visibel"; check the spelling, or import the module that adds it.',
      ]),
    );
    expect(root.textContent).to.equal('Ada');
  });

  it('is named once for all the rows of a list', async () => {
    const warnings = await warningsFor(
      '<ul data-bind="foreach: rows"><li data-bind="txet: $data"></li></ul>',
    );
    expectWarnings(warnings, ['<li> has no binding called "txet"']);
  });

  it('is named in a comment block', async () => {
    const warnings = await warningsFor('<!-- ko forEach: rows --><!-- /ko -->');
    expectWarnings(warnings, ['<!-- ko --> has no binding called "forEach"']);
  });

  it('may be an option, a completion callback or nothing at all', async () => {
    const warnings = await warningsFor(`
      <input data-bind="value: name, valueUpdate: 'input'">
      <p data-bind="childrenComplete: done"></p>
      <p data-bind="descendantsComplete: done"></p>
      <p data-bind="/* later */"></p>`);
    expect(warnings).to.eql([]);
  });
});
