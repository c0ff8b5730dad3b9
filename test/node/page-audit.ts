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

/** Expects the page as it stands to be clean under axe, and no wider than its window. */
export async function audit(page) {
  await settled(page);
  if (await page.evaluate(() => !window.axe)) await page.evaluate(axe.source);
  const faults = await page.evaluate(async () => {
    const { violations } = await window.axe.run({ preload: false });
    const faults = violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
    return document.documentElement.scrollWidth > innerWidth ? [...faults, 'too wide'] : faults;
  });
  expect(faults).to.eql([]);
}
