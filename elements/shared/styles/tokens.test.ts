import { expect } from '@open-wc/testing';
import { emulateMedia } from '@web/test-runner-commands';
import { place } from '../../../test/support/page.js';
import * as tokens from './tokens.js';

const theme = new CSSStyleSheet();
theme.replaceSync(await (await fetch('/theme.css')).text());

/** What each token comes to in `probe`: as a colour if it is one, and as text otherwise. */
function resolve(probe) {
  return Object.values(tokens).map(({ cssText }) => {
    const property = cssText.startsWith('var(--ko-color') ? 'color' : '--probe';
    probe.style.setProperty(property, cssText);
    return cssText.startsWith('var(--ko-focus') ? '' : getComputedStyle(probe).getPropertyValue(property);
  });
}

describe('theme.css', () => {
  afterEach(() => (document.adoptedStyleSheets = []));

  for (const scheme of ['light', 'dark']) {
    it(`declares the values that the elements have without it, in ${scheme}`, () => {
      const probe = place();
      probe.style.colorScheme = scheme;
      const without = resolve(probe);
      document.adoptedStyleSheets = [theme];
      expect(resolve(probe)).to.eql(without);
      expect(getComputedStyle(probe).getPropertyValue('--ko-radius')).to.equal('0.5rem');
    });
  }

  it('works the roles out again from the palette of a .ko-theme', () => {
    document.adoptedStyleSheets = [theme];
    const probe = place();
    probe.className = 'ko-theme ko-dark';
    probe.style.cssText = `--ko-brand-300: rgb(1, 2, 3); color: ${tokens.accent}`;
    expect(getComputedStyle(probe).color).to.equal('rgb(1, 2, 3)');
  });

  it('stops motion when that is asked for', async () => {
    document.adoptedStyleSheets = [theme];
    await emulateMedia({ reducedMotion: 'reduce' });
    const duration = getComputedStyle(document.body).getPropertyValue('--ko-duration');
    await emulateMedia({ reducedMotion: 'no-preference' });
    expect(duration).to.equal('0s');
  });
});
