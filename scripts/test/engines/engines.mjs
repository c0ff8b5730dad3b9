import { statSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const isFile = (path) => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;

/** The path of the first of these commands that is on PATH. */
function requireCommand(commands, packages) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const path = commands.flatMap((command) => folders.map((folder) => join(folder, command))).find(isFile);
  if (path) return path;
  throw new Error(`Found no ${commands.join(' or ')} on PATH. On Debian: apt-get install ${packages}`);
}

// Launchers are imported late, because the dependencies may only just have been installed.
const LAUNCHERS = {
  async chromium() {
    const { chromeLauncher } = await import('@web/test-runner');
    const { launchOptions } = await import('./chromium.mjs');
    return chromeLauncher({ launchOptions: await launchOptions() });
  },

  async firefox() {
    const { firefoxLauncher } = await import('./firefox.mjs');
    return firefoxLauncher(requireCommand(['firefox-esr', 'firefox'], 'firefox-esr'));
  },

  async webkit() {
    const { WebKitLauncher } = await import('./webkit.mjs');
    const packages = 'webkit2gtk-driver xvfb';
    return new WebKitLauncher({
      driver: requireCommand(['WebKitWebDriver'], packages),
      xvfb: requireCommand(['Xvfb'], packages),
    });
  },
};

export const ENGINES = Object.keys(LAUNCHERS);

/** A new Web Test Runner launcher for one of the `ENGINES`. */
export function launcherFor(engine) {
  return LAUNCHERS[engine]();
}
