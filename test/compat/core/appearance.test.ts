import { expect } from '@open-wc/testing';
import { bothWays } from './both-ways.js';

bothWays('Text and appearance', ({ ko, bind, first, override, isOurs }) => {
  /** What `read` finds on the element after each of the values. */
  function series(markup, values, read) {
    const x = ko.observable(values[0]);
    const element = first(markup, { x });
    return values.map((value) => (x(value), read(element)));
  }

  it('writes any value as one text node', () => {
    const values = ['<b>&', 0, false, null, undefined, [1, 2], { toString: () => 'own' }];
    const seen = series(
      '<p data-bind="text: x">a<i>b</i></p>',
      values,
      (p) => p.childNodes.length + p.textContent,
    );
    expect(seen).to.eql(['1<b>&', '10', '1false', '1', '1', '11,2', '1own']);
  });

  it('writes text in a block, and does not bind what it replaces', () => {
    const root = bind(
      'a<!-- ko text: x --><i data-bind="text: missing"></i><!-- /ko -->c<!--ko text: x--><!--/ko-->',
      { x: 'b' },
    );
    expect(root.textContent).to.equal('abcb');
  });

  it('writes markup, and does not bind it', () => {
    const values = ['<b data-bind="text: missing">a</b>', null, 0, false, undefined, ' a <!--c-->'];
    expect(series('<p data-bind="html: x">old</p>', values, (p) => p.innerHTML)).to.eql([
      values[0],
      '',
      '0',
      'false',
      '',
      values[5],
    ]);
  });

  it('writes rows, cells and options', () => {
    const root = bind(
      '<table><tbody data-bind="html: row"></tbody><tfoot><tr data-bind="html: cell"></tr></tfoot></table><select data-bind="html: option"></select>',
      {
        row: '<tr><td>a</td></tr>',
        cell: '<td>b</td>',
        option: '<option>c</option>',
      },
    );
    expect(
      [...root.querySelectorAll('tbody>tr>td, tfoot>tr>td, select>option')].map((each) => each.textContent),
    ).to.eql(['a', 'b', 'c']);
  });

  it('cleans the markup that it replaces', () => {
    const x = ko.observable('<b></b>');
    let cleaned = 0;
    ko.utils.domNodeDisposal.addDisposeCallback(
      first('<p data-bind="html: x"></p>', { x }).firstChild,
      () => cleaned++,
    );
    x('');
    expect(cleaned).to.equal(1);
  });

  it('shows and hides', () => {
    const display = (p) => p.style.display;
    expect(series('<p data-bind="visible: x"></p>', [0, [], null, 'a'], display)).to.eql([
      'none',
      '',
      'none',
      '',
    ]);
    expect(series('<p data-bind="hidden: x"></p>', [1, '', {}], display)).to.eql(['none', '', 'none']);
    expect(series('<p style="display: flex" data-bind="visible: x"></p>', [1, 0, 1], display)).to.eql([
      'flex',
      'none',
      '',
    ]);
  });

  for (const name of ['class', 'css']) {
    it(`replaces only the classes that ${name} wrote`, () => {
      const values = ['a  b', ' b\tc ', null, 5, undefined, false, 0, ''];
      const seen = series(`<p class="own" data-bind="${name}: x"></p>`, values, (p) => p.className);
      expect(seen).to.eql(['own a b', 'own b c', 'own', 'own 5', 'own', 'own false', 'own 0', 'own']);
    });
  }

  it('toggles classes, several to a key, beside a class binding', () => {
    const markup = `<p class="own b" data-bind="css: { 'a b': x, 'c:d/e': !x() }, class: 'z'"></p>`;
    expect(series(markup, [0, 1], (p) => [...p.classList].sort().join(' '))).to.eql([
      'c:d/e own z',
      'a b own z',
    ]);
  });

  it('toggles classes in a drawing', () => {
    const markup = '<svg class="a" data-bind="css: { b: x }"></svg>';
    expect(series(markup, [1, 0], (svg) => svg.getAttribute('class'))).to.eql(['a b', 'a']);
  });

  it('sets styles by either name, adds pixels where needed, and clears them', () => {
    const markup = `<p data-bind="style: { width: x, 'z-index': x, lineHeight: x, '--own': x }"></p>`;
    const read = ({ style }) =>
      [style.width, style.zIndex, style.lineHeight, style.getPropertyValue('--own')].join();
    expect(series(markup, [2, '3', 0, null, 1, false], read)).to.eql([
      '2px,2,2,2',
      '3px,3,3,3',
      '0px,0,0,0',
      ',,,',
      '1px,1,1,1',
      ',,,',
    ]);
  });

  it('ignores a style that is not an object', () => {
    expect(first(`<p data-bind="style: 'color: red'"></p>`).style.length).to.equal(0);
  });

  it('sets and removes attributes', () => {
    const seen = series(
      `<p title="t" data-bind="attr: { title: x }"></p>`,
      [false, 0, null, '', undefined, true, [1]],
      (p) => p.getAttribute('title'),
    );
    expect(seen).to.eql([null, '0', null, '', null, 'true', '1']);
  });

  it('sets attributes with a namespace or capitals in a drawing', () => {
    const xlink = 'http://www.w3.org/1999/xlink';
    const markup = `<svg xmlns:xlink="${xlink}" data-bind="attr: { viewBox: '0 0 1 1' }"><use data-bind="attr: { 'xlink:href': x }"></use></svg>`;
    const seen = series(markup, ['#a', null], (svg) => [
      svg.getAttribute('viewBox'),
      svg.firstChild.getAttributeNS(xlink, 'href'),
    ]);
    expect(seen).to.eql([
      ['0 0 1 1', '#a'],
      ['0 0 1 1', isOurs ? null : '#a'],
    ]);
  });

  it('takes an observable object, or nothing, for attr, style and css', () => {
    const markup = '<p data-bind="attr: x, style: x, css: x"></p>';
    const read = (p) => [p.getAttribute('color'), p.style.color, p.className].join();
    expect(series(markup, [null, { color: ko.observable('red') }], read)).to.eql([',,', 'red,red,color']);
  });

  it('sets the name property too, which is empty for no name', () => {
    const read = (element) => [element.getAttribute('name'), element.name];
    for (const nothing of [null, undefined, false]) {
      const values = ['a', nothing, 0];
      expect(series('<input data-bind="attr: { name: x }">', values, read)).to.eql([
        ['a', 'a'],
        ['', ''],
        ['0', '0'],
      ]);
      expect(series('<p data-bind="attr: { name: x }"></p>', values, read)).to.eql([
        ['a', 'a'],
        [null, ''],
        ['0', '0'],
      ]);
    }
  });

  it('gives a unique name to the property of any element', () => {
    if (!customElements.get('named-thing'))
      customElements.define('named-thing', class extends HTMLElement {});
    for (const tag of ['input', 'div', 'named-thing']) {
      expect(first(`<${tag} data-bind="uniqueName: true"></${tag}>`).name).to.match(/^ko_unique_\d+$/);
    }
  });

  if (!isOurs) return;

  it('sanitizes strings and leaves trusted markup alone', () => {
    override(
      ko.options,
      'sanitizeHtml',
      (html, element) => `${element.localName}:${html.replace(/<.*?>/g, '')}`,
    );
    const trusted = window.trustedTypes
      .createPolicy('test', { createHTML: (html) => html })
      .createHTML('<i>b</i>');
    expect(series('<p data-bind="html: x"></p>', ['<b>a</b>', trusted, null], (p) => p.innerHTML)).to.eql([
      'p:a',
      '<i>b</i>',
      '',
    ]);
  });

  it('sets properties, and only those that changed', () => {
    const x = ko.observable(true);
    const input = first(`<input data-bind="prop: { indeterminate: x, value: 'a' }">`, { x });
    expect([input.indeterminate, input.value]).to.eql([true, 'a']);
    input.value = 'typed';
    x(false);
    expect([input.indeterminate, input.value]).to.eql([false, 'typed']);
  });
});
