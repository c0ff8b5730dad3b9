// This folder is plain JavaScript, because Knockon's own test scripts import it before anything is built.
import { installedChrome } from './installed-chrome.mjs';
import { packagedChromium } from './packaged-chromium.mjs';

/**
 * Puppeteer's launch options for the browser in CHROME_PATH, else one that is installed, else the one shipped
 * through npm. With PACKAGED_CHROMIUM set, it is always the last.
 *
 * @param {string} project The folder of the project whose tests it runs.
 * @returns {Promise<import('puppeteer-core').LaunchOptions>}
 */
export async function chromiumOptions(project) {
  const executablePath = process.env.PACKAGED_CHROMIUM ? undefined : installedChrome();
  return {
    ...(executablePath ? { executablePath } : await packagedChromium(project)),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-quic',
      '--disable-gpu',
      // Headless Chromium reports no mouse, so `@media (hover)` would never match.
      '--blink-settings=primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4',
      // Gives tests `gc()`, to show that things get collected.
      '--js-flags=--expose-gc',
      // Chromium refuses to start as root with its sandbox on.
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
    // Pages should lay out as they do for users, with scrollbars that take room.
    ignoreDefaultArgs: ['--hide-scrollbars'],
  };
}
