import { expect } from '@open-wc/testing';
import { registerTranslation } from '../../src/entries/index.js';
import { nextTask, place } from '../support/page.js';
import { enter, STATES } from './accessibility-states.js';

const SPOKEN = /^(title|placeholder|alt|aria-(label|valuetext|description|roledescription|placeholder))$/;
const classes = Object.keys(STATES).map((tag): any => customElements.get(tag));

/** Every `…Label` property of every element, as `[name, default]`. */
const labels = classes.flatMap((element) =>
  [...element.elementProperties]
    .filter(([name]) => name.endsWith('Label') && name !== 'ariaLabel')
    .map(([name]) => [name, new element()[name]]),
);

/** What a shadow root shows or gives to a screen reader. */
function textsIn(node) {
  if (node instanceof Text) return [node.data];
  if (node instanceof HTMLStyleElement) return [];
  const spoken = [...(node.attributes ?? [])].filter(({ name }) => SPOKEN.test(name));
  return [...spoken.map(({ value }) => value), ...[...node.childNodes].flatMap(textsIn)];
}

const wordsOf = (text): string[] => text.match(/[a-z]{2,}/gi) ?? [];

describe('built-in texts', () => {
  it('have one default for each name', () => {
    const defaults = new Map(labels as [string, string][]);
    expect(defaults.get('closeLabel')).to.equal('Close');
    expect(labels.filter(([name, text]) => !text || defaults.get(name) !== text)).to.eql([]);
  });

  describe('leave no English once they are translated', () => {
    // In Russian, the units that come from `Intl` have no Latin letters either.
    before(() => registerTranslation('ru', Object.fromEntries(labels.map(([name]) => [name, 'текст']))));

    const DATA = wordsOf(`Fruit Ripe ones Any Apple Pear Plum Berries Currant stock notes.txt Offline
      Pick another Edit Copying Keeps a draft Saved Undo Delete`);

    for (const [tag, states] of Object.entries(STATES)) {
      it(`<${tag}>`, async () => {
        for (const [name, state] of Object.entries(states)) {
          const root = place();
          root.lang = 'ru';
          const el = await enter(root, tag, state);
          // The messages of native constraints are the browser's, in its own language.
          const native = el.shadowRoot.querySelector('input, textarea')?.validationMessage;
          const texts = [...textsIn(el.shadowRoot), el.validationMessage ?? ''].filter(
            (text) => text !== native,
          );
          expect(
            texts.flatMap(wordsOf).filter((word) => !DATA.includes(word)),
            name,
          ).to.eql([]);
          root.remove();
        }
      });
    }
  });
});

describe('numbers follow a change of lang around them', () => {
  for (const [tag, attributes, german] of [
    ['progress-bar', 'value="40" show-value', '40\u00a0%'],
    ['range-input', 'value="0.5" step="0.5"', '0,5'],
    ['like-widget', 'likes="1200"', '1.200'],
    ['file-drop', '', '2,3'],
  ]) {
    it(`<${tag}>`, async () => {
      const root = place();
      root.lang = 'en';
      const el = await enter(root, tag, attributes ? { attributes, content: '' } : STATES[tag].filled);
      expect(el.shadowRoot.textContent).not.to.include(german);
      root.lang = 'de';
      await nextTask();
      expect(el.shadowRoot.textContent).to.include(german);
    });
  }
});

describe('a label around a control', () => {
  for (const [markup, name] of [
    ['Price <text-input><b slot="suffix">EUR</b><i slot="hint">Net</i></text-input>', 'Price'],
    ['<b>Pear or <select-input><option>Pear</option></select-input><!-- note -->not</b>', 'Pear or not'],
    ['Terms: <checkbox-input>I agree</checkbox-input>', 'Terms: I agree'],
  ]) {
    it(`names it "${name}"`, async () => {
      const root = place(`<label>${markup}</label>`);
      await nextTask();
      const { control } = root.querySelector('label');
      expect(control.shadowRoot.querySelector('#control').ariaLabel).to.equal(name);
    });
  }
});

describe('tokens', () => {
  it('are each in docs/theming.md if an element reads them, and only then', async () => {
    const docs = await (await fetch('/docs/theming.md')).text();
    const documented = [...docs.matchAll(/^\| `(--ko-[\w-]+)`/gm)].map(([, token]) => token);
    const css = classes.flatMap((element) => element.elementStyles.map(({ cssText }) => cssText)).join('');
    expect([...new Set(css.match(/--ko-[\w-]+/g))]).to.have.members(documented);
  });
});
