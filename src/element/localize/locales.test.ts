import { expect } from '@open-wc/testing';
import '../../../elements/data-table/define.js';
import '../../../elements/file-drop/define.js';
import '../../../elements/like-widget/define.js';
import '../../../elements/number-input/define.js';
import '../../../elements/progress-bar/define.js';
import '../../../elements/range-input/define.js';
import { nextTask, place } from '../../../test/support/page.js';
import { applyBindings, registerTranslation } from '../../entries/index.js';
import '../../entries/numeric.js';

const SPELLINGS = ['de_DE', 'de_DE.UTF-8', 'de_DE@euro', ' DE-de '];
const UNUSABLE = ['C', 'POSIX', '', '?!', 'nonsense'];

function setBrowserLanguage(value) {
  Object.defineProperty(navigator, 'language', { value, configurable: true });
}

async function render(tag, properties, lang?) {
  const root = place();
  if (lang !== undefined) root.lang = lang;
  const element = root.appendChild(Object.assign(document.createElement(tag), properties));
  await element.updateComplete;
  await nextTask();
  return element;
}

const text = (element) => element.shadowRoot.textContent.replace(/\s+/g, ' ');
const fieldText = (element) => element.shadowRoot.querySelector('input').value;

/** For each thing that an element formats or sorts: how to read it, and what it is in German and in English. */
const CASES = [
  ['number-input', 'its value', { value: 1234.5 }, fieldText, '1.234,5', '1,234.5'],
  ['like-widget', 'its count', { likes: 1234 }, text, '1.234', '1,234'],
  ['range-input', 'its value', { step: 0.5, value: 1.5 }, text, '1,5', '1.5'],
  ['progress-bar', 'its percentage', { max: 100, value: 50, showValue: true }, text, '50 %', '50%'],
  ['file-drop', 'a size', { value: [new File(['x'.repeat(1536)], 'a.txt')] }, text, '1,5 kB', '1.5 kB'],
  ['data-table', 'a date', { rows: [{ day: new Date(2020, 2, 5) }] }, text, '05.03.2020', 'Mar 5, 2020'],
] as const;

describe('locales', () => {
  afterEach(() => Reflect.deleteProperty(navigator, 'language'));

  for (const [tag, what, properties, read, german, english] of CASES) {
    describe(`<${tag}> formats ${what}`, () => {
      it('in any spelling of lang', async () => {
        for (const lang of SPELLINGS)
          expect(read(await render(tag, properties, lang)), lang).to.include(german);
      });

      it("in the browser's language, if lang is missing or unusable", async () => {
        setBrowserLanguage('de_DE@euro');
        for (const lang of [undefined, ...UNUSABLE])
          expect(read(await render(tag, properties, lang)), lang).to.include(german);
      });

      it('in English, if the browser reports a POSIX locale', async () => {
        for (const language of ['en-US@posix', 'C']) {
          setBrowserLanguage(language);
          expect(read(await render(tag, properties)), language).to.include(english);
        }
      });
    });
  }

  it('gives <number-input> its locale attribute, or else the nearest lang', async () => {
    const shown = async (locale, lang) =>
      fieldText(await render('number-input', { value: 1.5, locale }, lang));
    for (const locale of SPELLINGS) expect(await shown(locale, 'en'), locale).to.equal('1,5');
    for (const locale of UNUSABLE) expect(await shown(locale, 'de'), locale).to.equal('1,5');
  });

  it('sorts <data-table> by its locale attribute, or else the nearest lang, or else the browser', async () => {
    const order = async (locale, lang) => {
      const rows = [{ name: 'Z' }, { name: 'Ä' }];
      const table = await render('data-table', { rows, sortField: 'name', locale }, lang);
      return text(table).replace(/[^ZÄ]/g, '');
    };
    setBrowserLanguage('sv_SE.UTF-8');
    expect(await order('de_DE.UTF-8', 'sv')).to.equal('ÄZ');
    expect(await order('POSIX', 'de_DE@euro')).to.equal('ÄZ');
    expect(await order('nonsense', 'C')).to.equal('ZÄ');
  });

  it('reaches the numericText binding', () => {
    setBrowserLanguage('de_DE@euro');
    const root = place(`<b data-bind="numericText: 1.5, locale: 'en_US.UTF-8'"></b>
      <b data-bind="numericText: 1.5, locale: 'C'"></b><b data-bind="numericText: 1.5"></b>`);
    applyBindings({}, root);
    expect([...root.children].map((child) => child.textContent)).to.eql(['1.5', '1,5', '1,5']);
  });

  describe('of translations', () => {
    const label = async (lang) => (await render('like-widget', {}, lang)).likeLabel;

    it("match in any spelling, and fall back to the browser's", async () => {
      registerTranslation('de_DE.UTF-8', { likeLabel: 'Gefällt mir' });
      for (const lang of SPELLINGS) expect(await label(lang), lang).to.equal('Gefällt mir');
      setBrowserLanguage('de_DE@euro');
      for (const lang of [undefined, ...UNUSABLE]) expect(await label(lang), lang).to.equal('Gefällt mir');
      expect(await label('fr')).to.equal('Like');
    });

    it('may be unknown to Intl', async () => {
      registerTranslation('pirate', { likeLabel: 'Aye' });
      expect(await label('pirate')).to.equal('Aye');
    });

    it('are refused if they name no language', async () => {
      setBrowserLanguage('C');
      expect(() => registerTranslation('C', { likeLabel: 'Wrong' })).to.throw('expected a language tag');
      expect(await label('C')).to.equal('Like');
    });
  });
});
