import { describe, it } from 'node:test';
import { expect } from 'chai';
import { editorFiles } from './editor.js';

const typed = (name, text, more) => ({ name, type: { text }, ...more });

const SHARED = { kind: 'class', cssProperties: [{ name: '--gap' }], cssParts: [{ name: 'box' }] };
const CARD = {
  ...SHARED,
  name: 'Card',
  tagName: 'x-card',
  description: 'Wraps an <article>.',
  attributes: [
    typed('size', 'Size', { parsedType: { text: `'s' | "a|b" | 2 | null` } }),
    typed('open', 'boolean', { deprecated: 'Use shown.' }),
    typed('user', `{ role: 'a' | 'b' | 'c' }`),
  ],
  members: [
    { kind: 'field', ...typed('rows', 'string[]') },
    { kind: 'field', name: 'hook', privacy: 'protected' },
  ],
  events: [{ name: 'pick' }],
  slots: [{ name: '' }],
  cssStates: [{ name: 'empty' }],
};
const modules = [CARD, { ...SHARED, name: 'Tile', tagName: 'x-tile' }].map((declaration) => ({
  path: `${declaration.tagName}.js`,
  declarations: [declaration],
  exports: [{ kind: 'js', name: declaration.name, declaration: { name: declaration.name } }],
}));

const files = editorFiles({ modules }, { name: '@acme/ui', version: '1.2.3' });
const [html, css, webTypes] = Object.values(files).map((text) => JSON.parse(text));
const names = (entries) => entries.map(({ name }) => name);

describe('the editor data', () => {
  it('offers VS Code the values of an attribute, and no name of a type', () => {
    const [size, open, user] = html.tags[0].attributes;
    expect(names(html.tags)).to.eql(['x-card', 'x-tile']);
    expect([names(size.values), user.values]).to.eql([['s', 'a|b', '2'], []]);
    expect(open).to.include({ valueSet: 'v', description: '@deprecated Use shown.' });
  });

  it('lists each token, part and state once', () => {
    const lists = [
      css.properties,
      css.pseudoElements,
      css.pseudoClasses,
      ...Object.values(webTypes.contributions.css),
    ];
    expect(lists.map(names)).to.eql([
      ['--gap'],
      ['::part(box)'],
      [':state(empty)'],
      ['--gap'],
      ['part(box)'],
    ]);
  });

  it("tells JetBrains the library's name and each public property", () => {
    const [card] = webTypes.contributions.html.elements;
    expect(webTypes).to.include({ name: '@acme/ui', version: '1.2.3' });
    expect(card.js.properties).to.eql([{ name: 'rows', type: 'string[]' }]);
  });

  it('shows text as text on hover, with no gaps where there is no comment', () => {
    expect(html.tags[0].description.value).to.include('Wraps an \\<article>.').and.include('`pick`');
    expect(Object.values(files).join()).not.to.include('undefined');
  });
});
