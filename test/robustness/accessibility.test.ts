import { expect } from '@open-wc/testing';
import { resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';
import { place } from '../support/page.js';
import { enter, STATES } from './accessibility-states.js';

const SURFACE = 'light-dark(#fff, #1c1f2a)';

/** A page in one scheme. Transitions are off, so that axe does not measure a colour on its way. */
function stage(scheme) {
  const root = place();
  root.style.cssText = `color-scheme: ${scheme}; background: ${SURFACE}; min-height: 30rem; padding: 1rem`;
  root.style.setProperty('--ko-duration', '0s');
  return root;
}

/** What has the focus, through shadow roots. */
function focused(root: DocumentOrShadowRoot = document) {
  const inner = root.activeElement?.shadowRoot;
  return inner?.activeElement ? focused(inner) : root.activeElement;
}

describe('under axe', function () {
  this.timeout(60_000);

  it('every element that is shipped has its states listed', async () => {
    const source = await (await fetch('/elements/define.ts')).text();
    const tags = [...source.matchAll(/([\w-]+)\/define\./g)].map(([, tag]) => tag);
    expect(Object.keys(STATES)).to.have.members(tags);
  });

  for (const scheme of ['light', 'dark']) {
    it(`faint text in a shadow root is caught, in ${scheme}`, async () => {
      const root = stage(scheme);
      root.style.setProperty('--ko-color-muted', 'light-dark(#aaa, #555)');
      await enter(root, 'text-input', STATES['text-input'].rest);
      const failure = await Promise.resolve(expect(root).to.be.accessible()).catch(String);
      expect(failure).to.include('color-contrast');
    });

    for (const [tag, states] of Object.entries(STATES)) {
      describe(`<${tag}> is clean in ${scheme}`, () => {
        for (const [name, state] of Object.entries(states)) {
          it(name, async () => {
            const root = stage(scheme);
            await enter(root, tag, state);
            await expect(root).to.be.accessible();
          });
        }

        it('under the pointer, after Tab', async () => {
          const root = stage(scheme);
          await enter(root, tag, states.rest);
          root.tabIndex = -1;
          root.focus();
          await sendKeys({ press: 'Tab' });
          const { x, y, width, height } = (
            root.contains(document.activeElement) ? focused() : root
          ).getBoundingClientRect();
          await sendMouse({
            type: 'move',
            position: [Math.round(x + width / 2), Math.round(y + height / 2)],
          });
          try {
            await expect(root).to.be.accessible();
          } finally {
            await resetMouse();
          }
        });
      });
    }
  }
});
