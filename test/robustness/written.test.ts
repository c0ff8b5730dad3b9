import { expect } from '@open-wc/testing';
import '../../elements/define.js';
import { applyBindings, whenReady } from '../../src/entries/index.js';
import { mapping } from '../../src/entries/mapping.js';
import { parseJson } from '../../src/ko/utils/json.js';
import { register } from '../support/components.js';
import { place } from '../support/page.js';

/** `·` marks a space, and `¶` a line end, that is not content. */
const spell = (text, space = ' ', end = '\n') => text.replaceAll('·', space).replaceAll('¶', end);

const WAYS = {
  'clean text': spell,
  'a byte-order mark': (text) => `\ufeff${spell(text)}`,
  'Windows line ends': (text) => spell(text, ' ', '\r\n'),
  'old Mac line ends': (text) => spell(text, ' ', '\r'),
  tabs: (text) => spell(text, '\t'),
  'non-breaking spaces': (text) => spell(text, '\u00a0'),
  'narrow and wide spaces': (text) => spell(text, '\u202f\u3000'),
  'upper-case attributes': (text) => spell(text).replace(/[\w-]+(?==")/g, (name) => name.toUpperCase()),
  'non-ASCII names': (text) => spell(text).replaceAll('entries', 'Einträge_名前'),
};

const JSON_TEXT = '[¶··{·"label":·"Größe\u00a0L",·"名前":·"a \\" b"·},¶··{·"label":·"two"·}¶]¶';
const DATA = [{ label: 'Größe\u00a0L', 名前: 'a " b' }, { label: 'two' }];

for (const [way, write] of Object.entries(WAYS)) {
  describe(`with ${way}`, () => {
    const markupFor = (child) =>
      write(
        '<!--·ko·let:·{·entries:·[1,·2]·}·--><!--·ko·foreach:·entries¶·-->' +
          '<b data-bind="·text:·$data·*·2,·// double¶··class:·\'a b\'·"></b>' +
          `<${child} max-count="·3·" params="¶··first:·$data,¶"></${child}>` +
          '<!--·/ko·--><!--·/ko·-->',
      );
    const child = () =>
      register({ props: { maxCount: Number }, template: '<i data-bind="text: first + maxCount()"></i>' });

    it("a component's template renders", async () => {
      const tag = register({ template: markupFor(child()) });
      const root = place(`<${tag}></${tag}>`);
      await whenReady(root);
      expect([root.textContent, root.querySelectorAll('.a.b').length]).to.eql(['2445', 2]);
    });

    it('a named template renders', async () => {
      const root = place(
        `<script type="text/html" id="größe">${markupFor(child())}</script><p data-bind="template: 'größe'"></p>`,
      );
      applyBindings({}, root);
      await whenReady(root);
      expect(root.lastChild.textContent).to.equal('2445');
    });

    it('JSON is read, and its strings are left as they are', () => {
      expect(mapping.toJS(mapping.fromJSON(write(JSON_TEXT)))).to.eql(DATA);
      expect(parseJson(write(JSON_TEXT))).to.eql(DATA);
      const lists = { 'list-group': 'items', 'data-table': 'rows', 'select-input': 'options' };
      for (const [tag, name] of Object.entries(lists))
        expect(
          place(`<${tag} ${name.toUpperCase()}='${write(JSON_TEXT)}'></${tag}>`).firstChild[name],
        ).to.eql(DATA);
    });
  });
}

describe('a template file with a byte-order mark', () => {
  const text = '\ufeff<b data-bind="text: \'Größe 名前\'"></b>';
  const units = text.split('').map((unit) => unit.charCodeAt(0));
  const files = {
    'UTF-8': text,
    'UTF-16LE': Uint8Array.from(units.flatMap((unit) => [unit & 255, unit >> 8])),
    'UTF-16BE': Uint8Array.from(units.flatMap((unit) => [unit >> 8, unit & 255])),
  };
  for (const [encoding, bytes] of Object.entries(files)) {
    it(`is read as ${encoding}`, async () => {
      const tag = register({ template: { require: URL.createObjectURL(new Blob([bytes])) } });
      const root = place(`<${tag}></${tag}>`);
      await whenReady(root);
      expect(root.textContent).to.equal('Größe 名前');
    });
  }
});

describe('curly quotes are named', () => {
  for (const binding of [
    'text: “a”',
    'text: ‘a’',
    'text: „a, b“',
    '“text”: 1',
    'text: f(“:)”)',
    'text: it’s',
  ]) {
    it(`in ${binding}`, () => {
      const named = `curly quote ${/[‘-„]/.exec(binding)}`;
      for (const markup of [
        `<p data-bind="${binding}"></p>`,
        `<!-- ko ${binding} --><!-- /ko -->`,
        `<text-input params="${binding}"></text-input>`,
      ])
        expect(() => applyBindings({}, place(markup))).to.throw(named);
    });
  }

  it('when they stand round the attribute itself', () => {
    for (const markup of ['<p data-bind=“text: a”></p>', '<p data-bind=”text:a”></p>'])
      expect(() => applyBindings({ a: 1 }, place(markup))).to.throw('curly quote');
  });

  it('but not inside a string, where they are text', () => {
    const root = place(`<p data-bind="text: '“it’s”'"></p>`);
    applyBindings({}, root);
    expect(root.textContent).to.equal('“it’s”');
  });
});
