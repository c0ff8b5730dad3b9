import { statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { packagedChromium } from './packaged-chromium.mjs';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

/** Where the installers for macOS and Windows put Chrome; neither adds it to PATH. */
const APPLICATIONS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

const isFile = (path) => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;

function installedChrome() {
  const { CHROME_PATH, PATH = '' } = process.env;
  if (CHROME_PATH) {
    if (isFile(CHROME_PATH)) return CHROME_PATH;
    throw new Error(
      `CHROME_PATH="${CHROME_PATH}": no such file. Point it at Chrome or Chromium, or unset it.`,
    );
  }
  const onPath = COMMANDS.flatMap((command) => PATH.split(delimiter).map((dir) => join(dir, command)));
  return [...onPath, ...APPLICATIONS].find(isFile);
}

/**
 * Puppeteer's launch options for the browser in CHROME_PATH, else one on PATH, else the one shipped
 * through npm.
 *
 * @returns {Promise<import('puppeteer-core').LaunchOptions>}
 */
export async function launchOptions() {
  const executablePath = installedChrome();
  return {
    ...(executablePath ? { executablePath } : await packagedChromium()),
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
