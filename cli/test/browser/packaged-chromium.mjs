import { existsSync } from 'node:fs';
import { mkdtemp, rename, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const ARCHIVES = ['chromium.br', 'swiftshader.tar.br', 'al2023.tar.br', 'fonts.tar.br'];

/** The system's fonts where it has any, and the packaged ones so that text always renders. */
const FONT_CONFIG = `<fontconfig>
  <include ignore_missing="yes">/etc/fonts/fonts.conf</include>
  <dir prefix="relative">fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>`;

const NO_BROWSER = 'Found no browser. Install Chrome or Chromium, or set CHROME_PATH to its executable.';

/**
 * The folder in which a project has installed the package.
 *
 * @param {string} project
 */
function packageIn(project) {
  try {
    // The package does not export its package.json. Its entry is build/cjs/index.cjs.
    return join(createRequire(join(project, 'package.json')).resolve('@sparticuz/chromium'), '../../..');
  } catch (cause) {
    throw new Error(`${NO_BROWSER} Or run \`npm install --save-dev @sparticuz/chromium\`.`, { cause });
  }
}

/**
 * Unpacks beside `home` and then renames, so that a concurrent run never starts half a browser.
 *
 * @param {string} folder The package's.
 * @param {string} home
 */
async function unpack(folder, home) {
  // The package's own `executablePath()` unpacks the libraries only on AWS Lambda.
  const { inflate } = await import(pathToFileURL(join(folder, 'build/esm/lambdafs.js')).href);
  const staging = await mkdtemp(`${home}-`);
  const { TMPDIR } = process.env;
  try {
    // `inflate` takes no destination: it writes to the temporary directory.
    process.env.TMPDIR = staging;
    await Promise.all(ARCHIVES.map((name) => inflate(join(folder, 'bin', name))));
    await writeFile(join(staging, 'fonts.conf'), FONT_CONFIG);
    await rename(staging, home);
  } catch (error) {
    // Another run getting there first is as good as success.
    if (!existsSync(home)) throw error;
  } finally {
    if (TMPDIR === undefined) delete process.env.TMPDIR;
    else process.env.TMPDIR = TMPDIR;
    await rm(staging, { recursive: true, force: true });
  }
}

/**
 * Launch options for the Chromium inside `@sparticuz/chromium`, with the libraries and fonts that a machine
 * without a browser is likely to lack.
 *
 * @param {string} project The folder of the project that has installed it.
 * @returns {Promise<import('puppeteer-core').LaunchOptions>}
 */
export async function packagedChromium(project) {
  if (process.platform !== 'linux' || process.arch !== 'x64') throw new Error(NO_BROWSER);
  const folder = packageIn(project);
  const home = join(folder, 'unpacked');
  if (!existsSync(home)) await unpack(folder, home);
  return {
    executablePath: join(home, 'chromium'),
    headless: 'shell',
    env: {
      ...process.env,
      LD_LIBRARY_PATH: join(home, 'al2023/lib'),
      FONTCONFIG_FILE: join(home, 'fonts.conf'),
    },
  };
}
