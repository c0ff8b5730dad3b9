import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { format } from 'prettier';
import { parsers } from 'prettier/plugins/markdown';
import { contentsOf, folderWith } from '../../../test/support/cli.js';
import { findLibrary } from '../../shared/library.js';
import { generate } from '../generate.js';
import { TARGETS } from '../targets.js';

const type = (text) => ({ text });

function manifestOf(...declarations) {
  const modules = declarations.map((declaration) => ({
    path: `src/${declaration.tagName}.js`,
    declarations: [{ kind: 'class', name: 'A', ...declaration }],
    exports: [{ kind: 'custom-element-definition', name: declaration.tagName, declaration: { name: 'A' } }],
  }));
  return { modules };
}

/** A library that generates only its reference pages. */
function libraryWith(declarations, files = {}) {
  const others = Object.keys(TARGETS).filter((name) => name !== 'docs');
  const knockon = { generate: Object.fromEntries(others.map((name) => [name, false])) };
  const own = {
    'package.json': { name: 'acme-ui', knockon },
    'custom-elements.json': manifestOf(...declarations),
  };
  return findLibrary(folderWith({ ...own, ...files }));
}

const read = (library, file) => readFileSync(join(library.root, 'docs', file), 'utf8');
const write = (library, file, text) => writeFileSync(join(library.root, file), text);
const descendants = (node) => [node, ...(node.children ?? []).flatMap(descendants)];

const CARD = {
  tagName: 'x-card',
  description: 'A card. It has a heading.',
  deprecated: 'Use x-panel.',
  members: [
    {
      kind: 'field',
      name: 'fullSize',
      attribute: 'full-size',
      type: type('Size'),
      parsedType: type("'s' | 'm'"),
      default: "'s'",
    },
    { kind: 'field', name: 'count', type: type('number'), readonly: true, deprecated: true },
    { kind: 'field', name: 'hook', privacy: 'protected' },
    {
      kind: 'method',
      name: 'pick',
      parameters: [{ name: 'ids', rest: true, type: type('string[]') }],
      return: { type: type('void') },
    },
  ],
  attributes: [{ name: 'full-size', fieldName: 'fullSize' }, { name: 'role' }],
  events: [{ name: 'pick', type: type('CustomEvent<number>'), description: 'A pick.' }],
  slots: [{ name: '', description: 'The body.' }],
  cssParts: [{ name: 'heading' }],
  cssStates: [{ name: 'empty' }],
  cssProperties: [{ name: '--gap', default: '1rem' }],
};

describe('the reference pages', () => {
  it('list all that is public of an element, and are in an index', async () => {
    const library = libraryWith([CARD]);
    await generate(library);
    const lines = read(library, 'x-card.md').split('\n');
    expect(lines).to.include.members([
      '# `<x-card>`',
      'Deprecated: Use x-panel.',
      CARD.description,
      "import 'acme-ui';",
    ]);
    expect(lines.filter((line) => line.startsWith('| `'))).to.eql([
      "| `fullSize` | `full-size` | `'s' \\| 'm'` | `'s'` |  |",
      '| `count` |  | `number` |  | Deprecated. Read-only. |',
      '| `role` |',
      '| `pick` | `CustomEvent<number>` | A pick. |',
      '| `pick(...ids: string[])` | `void` |',
      '| `(default)` | The body. |',
      '| `heading` |',
      '| `empty` |',
      '| `--gap` | `1rem` |',
    ]);
    expect(read(library, 'README.md')).to.include('| [`<x-card>`](x-card.md) | Deprecated. A card. |');
  });

  it("keep users' text as text, and Prettier changes nothing", async () => {
    const text = 'a | b <img src=x> \\<b> `x | <y>` and ` alone\nnext\n\n<!-- /knockon:reference -->';
    const field = { kind: 'field', name: 'a', type: type('`${string}px` | 1'), description: text };
    const description = `${text}\n\n\`\`\`html\n<x-a  >\n\`\`\``;
    const library = libraryWith([{ tagName: 'x-a', description, members: [field] }]);
    await generate(library);
    const page = read(library, 'x-a.md');
    const nodes = descendants(await parsers.markdown.parse(page, {}));
    const ofType = (wanted) => nodes.filter((node) => node.type === wanted);
    expect(ofType('tableRow').map(({ children }) => children.length)).to.eql([3, 3]);
    expect(ofType('html').filter(({ value }) => !/^<(br>|!-- )/.test(value))).to.eql([]);
    expect(ofType('code').map(({ value }) => value)).to.include('<x-a  >');
    expect(page).to.include(
      '| `` `${string}px` \\| 1 `` | a \\| b \\<img src=x> \\\\\\<b> `x \\| <y>` and \\` alone next<br>',
    );
    for (const proseWrap of ['preserve', 'always'])
      expect(await format(page, { parser: 'markdown', printWidth: 40, proseWrap })).to.equal(page);
    expect((await generate(library, { check: true })).changed).to.eql([]);
  });

  it('keep the prose around their tables', async () => {
    const library = libraryWith([CARD], { 'docs/x-card.md': '# Card\n\nCosts $& more.\n' });
    await generate(library);
    write(library, 'docs/x-card.md', `${read(library, 'x-card.md')}\nAfter.\n`);
    expect((await generate(library, { check: true })).changed).to.eql([]);
    write(library, 'custom-elements.json', JSON.stringify(manifestOf({ ...CARD, slots: [{ name: 'end' }] })));
    await generate(library);
    const page = read(library, 'x-card.md');
    expect(page).to.match(
      /^# Card\n\nCosts \$& more.\n\n<!-- knockon:reference[^]*`end`[^]*-->\n\nAfter.\n$/,
    );
    expect(page).not.to.include('The body.');
  });

  it('are left alone when a marker is missing', async () => {
    const library = libraryWith([CARD], { 'docs/x-card.md': '<!-- knockon:reference -->\n\nMine.\n' });
    const before = contentsOf(library.root);
    const { message } = await generate(library).catch((error) => error);
    expect(message).to.match(/^docs\/x-card.md has a .* marker without its partner/);
    expect(contentsOf(library.root)).to.eql(before);
  });

  it('go with their element, apart from their prose', async () => {
    const library = libraryWith([CARD, { tagName: 'x-a' }, { tagName: 'x-b' }], {
      'docs/guide.md': '# Guide\n',
    });
    await generate(library);
    write(library, 'docs/x-b.md', `${read(library, 'x-b.md')}\nMine.\n`);
    write(library, 'custom-elements.json', JSON.stringify(manifestOf(CARD)));
    const { removed, warnings } = await generate(library);
    expect(removed).to.eql(['docs/x-a.md']);
    expect([read(library, 'x-b.md'), read(library, 'guide.md')]).to.eql([
      '# `<x-b>`\n\nMine.\n',
      '# Guide\n',
    ]);
    expect(warnings.join()).to.include('docs/x-b.md describes no element');
  });

  for (const [count, place] of [
    [4, 'x-a0.md'],
    [5, 'README.md'],
  ]) {
    it(`list what ${count} controls share in ${place}`, async () => {
      const controls = Array.from({ length: count }, (_, at) => ({
        tagName: `x-a${at}`,
        formControl: { model: 'value' },
        members: [{ kind: 'field', name: 'disabled', inheritedFrom: { name: 'FormControl' } }],
        cssProperties: [{ name: '--gap' }],
      }));
      const library = libraryWith(controls);
      await generate(library);
      for (const name of ['`disabled`', '`--gap`'])
        expect(['x-a0.md', 'README.md'].filter((file) => read(library, file).includes(name))).to.eql([place]);
      expect(read(library, 'x-a0.md').includes('README.md#shared-tokens')).to.equal(place === 'README.md');
    });
  }
});
