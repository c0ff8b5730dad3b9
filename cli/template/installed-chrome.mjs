import { existsSync, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

/** Where the installers for macOS and Windows put Chrome; neither adds it to PATH. */
const APPLICATIONS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

// `statSync` alone would throw for a folder on PATH that cannot be read.
const isFile = (path) => existsSync(path) && statSync(path).isFile();

/** The browser in CHROME_PATH, else one on PATH, if there is one. */
export function installedChrome() {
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
