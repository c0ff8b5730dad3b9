// Only Chromium can emulate forced colours, so this opens a page of its own.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { expect } from 'chai';
import { openPage } from '../../scripts/test/open-page.mjs';

const TAGS = readdirSync('elements').filter((name) => existsSync(`elements/${name}/define.ts`));
const SHEETS = { plain: '', themed: readFileSync('theme.css', 'utf8') };
/** The browser keeps a system colour, where it replaces any other. */
const SYSTEM_TOKENS = `:root {
  --ko-color-accent: Highlight; --ko-color-on-accent: HighlightText;
  --ko-color-text: CanvasText; --ko-color-surface: Canvas;
}`;
const FAILING = /^(invalid|unreadable|incomplete|refused|error)$/;

describe('in forced colours', () => {
  let page, session, close;

  before(async () => {
    ({ page, close } = await openPage('test/robustness/forced-colors.html'));
    session = await page.createCDPSession();
  });
  after(() => close());

  async function survey(tag, scheme, sheets) {
    const features = [
      { name: 'forced-colors', value: 'active' },
      { name: 'prefers-color-scheme', value: scheme },
    ];
    await session.send('Emulation.setEmulatedMedia', { features });
    const call = `survey(${JSON.stringify(tag)}, ${JSON.stringify(sheets)})`;
    return Object.entries<any>(
      await page.evaluate(`import('/test/robustness/forced-colors-page.ts').then((page) => page.${call})`),
    );
  }

  for (const scheme of ['light', 'dark']) {
    for (const tag of TAGS) {
      it(`<${tag}> can be read in a ${scheme} palette, and theme.css changes nothing`, async () => {
        const states = await survey(tag, scheme, { ...SHEETS, system: SYSTEM_TOKENS });
        for (const [state, { plain, themed, system }] of states) {
          expect(plain.unreadable, state).to.eql([]);
          expect(system.unreadable, `${state}, with system colours for tokens`).to.eql([]);
          expect(themed, state).to.eql(plain);
          expect(plain.errorsMarked, state).not.to.include(false);
          expect(plain.hintsMarked, state).not.to.include(true);
          if (state === 'disabled') expect(plain.inks, state).to.eql(['GrayText']);
          if (!FAILING.test(state)) continue;
          const isDashed = plain.look.some((look) => look.endsWith('dashed'));
          expect(plain.errorsMarked.length > 0 || isDashed, `${state} shows`).to.equal(true);
        }
      });
    }
  }

  it('text in the colour of the page is caught', async () => {
    const faulty = 'loading-button::part(button) { background: CanvasText; color: Canvas }';
    const [[, rest]] = await survey('loading-button', 'light', { faulty });
    expect(rest.faulty.unreadable).to.eql(['slot[label]']);
  });
});
