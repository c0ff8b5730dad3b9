// The stylesheets of `knockon theme`, on the real elements.
import { expect } from '@open-wc/testing';
import { resetMouse, sendMouse } from '@web/test-runner-commands';
import { createTheme } from '../../cli/theme/create-theme.js';
import { themeCss } from '../../cli/theme/theme-css.js';
import { loadScript } from '../support/load-script.js';
import { place } from '../support/page.js';
import { enter, STATES } from './accessibility-states.js';

await loadScript('/node_modules/axe-core/axe.min.js');

function sheetOf(css) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  return sheet;
}

const THEMES = Object.fromEntries(
  ['yellow', 'black', 'oklch(60% 0.4 330)'].map((brand) => [brand, sheetOf(themeCss(createTheme(brand)))]),
);
const shipped = sheetOf(await (await fetch('/theme.css')).text());

/** Transitions are off, so that axe does not measure a colour on its way. */
function stage() {
  const root = place();
  root.style.cssText = 'background: var(--ko-color-surface); padding: 1rem; --ko-duration: 0s';
  return root;
}

/** What `measure` finds under each theme and scheme. */
async function underEach(themes, root, measure) {
  const found = [];
  for (const [brand, sheet] of Object.entries(themes)) {
    for (const scheme of ['light', 'dark']) {
      document.adoptedStyleSheets = [sheet];
      root.className = `ko-${scheme}`;
      for (const fault of await measure(root)) found.push(`${brand}, ${scheme}: ${fault}`);
    }
  }
  return found;
}

async function faintText(root) {
  const { violations } = await axe.run(root, { runOnly: ['color-contrast'] });
  return violations.flatMap(({ nodes }) => nodes).map(({ failureSummary }) => failureSummary);
}

/** The pixel that the browser draws for some colours on top of each other. */
function pixelOf(...colours) {
  const canvas = document.createElement('canvas').getContext('2d');
  for (const fillStyle of colours) Object.assign(canvas, { fillStyle }).fillRect(0, 0, 1, 1);
  return new axe.commons.color.Color(...canvas.getImageData(0, 0, 1, 1).data.slice(0, 3), 1);
}

/** The rule of axe gives no verdict on a label that is slotted into a button. */
function faintLabel(root) {
  const { color, backgroundColor } = getComputedStyle(root.firstChild.shadowRoot.querySelector('button'));
  const behind = pixelOf(getComputedStyle(root).backgroundColor, backgroundColor);
  const ratio = axe.commons.color.getContrast(behind, pixelOf(color));
  return ratio >= 4.5 ? [] : [ratio];
}

/** Whether a state may need the focus, the top layer or the viewport, and so a stage of its own. */
const isAlone = ({ act, shows }) => !!(act || shows);

describe('a theme from one colour', function () {
  this.timeout(60_000);
  afterEach(() => (document.adoptedStyleSheets = []));

  it('would be found faint in light if it had the brand as it is', async () => {
    const naive = sheetOf(`${themeCss(createTheme('#0a7'))} :root { --ko-brand-600: #0a7 }`);
    for (const [tag, attributes, measure] of [
      ['like-widget', 'value="like" likes="12"', faintText],
      ['loading-button', '', faintLabel],
    ]) {
      const root = stage();
      await enter(root, tag, { attributes, content: 'Save' });
      expect(await underEach({ naive }, root, measure), tag).to.have.length(1);
    }
  });

  for (const [tag, states] of Object.entries(STATES)) {
    it(`leaves <${tag}> readable in each state`, async () => {
      const root = stage();
      const together = Object.values(states).filter((state) => !isAlone(state));
      const alone = Object.values(states).filter(isAlone);
      for (const group of [together, ...alone.map((state) => [state])]) {
        root.replaceChildren();
        for (const state of group) await enter(root, tag, state);
        expect(await underEach(THEMES, root, faintText)).to.eql([]);
      }
    });
  }

  for (const variant of ['primary', 'secondary', 'ghost', 'success', 'warning', 'danger']) {
    it(`leaves a ${variant} button readable at rest, hovered and pressed`, async () => {
      const root = stage();
      const button = await enter(root, 'loading-button', {
        attributes: `variant="${variant}"`,
        content: 'Save',
      });
      const { x, y } = button.getBoundingClientRect();
      const position = [Math.round(x + 10), Math.round(y + 10)];
      try {
        for (const action of [undefined, { type: 'move', position }, { type: 'down' }]) {
          if (action) await sendMouse(action);
          expect(await underEach(THEMES, root, faintLabel), action?.type).to.eql([]);
        }
        expect(button.shadowRoot.querySelector('button:active')).to.exist;
      } finally {
        await resetMouse();
      }
    });
  }

  it('is the same alone and on either side of theme.css, and gives way to a rule of the page', () => {
    const probe = place();
    probe.style.color = 'var(--ko-color-accent)';
    const colourWith = (sheets, className) => {
      document.adoptedStyleSheets = sheets;
      probe.className = className;
      return getComputedStyle(probe).color;
    };
    const { yellow } = THEMES;
    for (const sheets of [[yellow], [yellow, shipped], [shipped, yellow]]) {
      expect(colourWith(sheets, 'ko-dark')).to.equal('rgb(255, 255, 0)');
      expect(colourWith(sheets, 'ko-light ko-theme')).to.match(/^rgb\((1\d\d), \1, 0\)$/);
    }
    const own = sheetOf('.ko-theme { --ko-brand-300: rgb(1, 2, 3) }');
    expect(colourWith([own, yellow], 'ko-dark ko-theme')).to.equal('rgb(1, 2, 3)');
  });
});
