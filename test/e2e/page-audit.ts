import axe from 'axe-core';
import { expect } from 'chai';

/** Waits for fades to end, so that what is measured or clicked is at rest. */
export function settled(page) {
  return page.waitForFunction(() => {
    const roots = [document];
    for (const root of roots)
      for (const { shadowRoot } of root.querySelectorAll('*')) if (shadowRoot) roots.push(shadowRoot);
    return roots
      .flatMap((root) => root.getAnimations())
      .every(({ playState, effect }) => playState !== 'running' || effect.getTiming().iterations > 1);
  });
}

/** Sets the colour scheme as the gallery's switch does, and gives the one that was set before. */
async function setScheme(page, scheme) {
  const before = await page.$eval('html', ({ style }) => style.colorScheme);
  await page.$eval('html', ({ style }, scheme) => (style.colorScheme = scheme), scheme);
  await settled(page);
  return before;
}

function violations(page, options?) {
  return page.evaluate(async (options) => {
    const { violations } = await window.axe.run({ preload: false, resultTypes: ['violations'], ...options });
    return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
  }, options);
}

/** Expects the page as it stands to be clean under axe in both themes, and no wider than its window. */
export async function audit(page) {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(axe.source);
  const background = () => page.$eval('body', (body) => getComputedStyle(body).backgroundColor);

  const own = await setScheme(page, 'light');
  const light = await violations(page);
  const lightBackground = await background();
  await setScheme(page, 'dark');
  expect(await background(), 'the dark background').to.not.equal(lightBackground);
  // The themes differ in their colours alone.
  const dark = await violations(page, { runOnly: ['color-contrast', 'link-in-text-block'] });
  await setScheme(page, own);

  const tooWide = await page.$eval('html', (html) => html.scrollWidth > innerWidth);
  expect({ light, dark, tooWide }).to.eql({ light: [], dark: [], tooWide: false });
}
