import { existsSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

/** Where the installers for macOS and Windows put Chrome and its relatives; neither adds them to PATH. */
function applications() {
  const { LOCALAPPDATA, PROGRAMFILES, 'PROGRAMFILES(X86)': PROGRAMFILES_X86 } = process.env;
  const onMac = ['Google Chrome', 'Chromium', 'Microsoft Edge'].flatMap((name) =>
    ['/', homedir()].map((folder) => join(folder, `Applications/${name}.app/Contents/MacOS/${name}`)),
  );
  const onWindows = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'].flatMap(
    (path) =>
      [PROGRAMFILES, PROGRAMFILES_X86, LOCALAPPDATA].flatMap((folder) => (folder ? join(folder, path) : [])),
  );
  return [...onMac, ...onWindows];
}

/**
 * `statSync` alone would throw for a folder on PATH that cannot be read.
 *
 * @param {string} path
 */
const isFile = (path) => existsSync(path) && statSync(path).isFile();

/** The browser in CHROME_PATH, else one on PATH or in a usual place, if there is one. */
export function installedChrome() {
  const { CHROME_PATH, PATH = '' } = process.env;
  if (CHROME_PATH) {
    if (isFile(CHROME_PATH)) return CHROME_PATH;
    throw new Error(
      `CHROME_PATH="${CHROME_PATH}": no such file. Point it at Chrome or Chromium, or unset it.`,
    );
  }
  const onPath = COMMANDS.flatMap((command) => PATH.split(delimiter).map((dir) => join(dir, command)));
  return [...onPath, ...applications()].find(isFile);
}
