import { existsSync } from 'node:fs';
import { mkdtemp, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { root } from '../../project.mjs';

const ARCHIVES = ['chromium.br', 'swiftshader.tar.br', 'al2023.tar.br', 'fonts.tar.br'];

/** The system's fonts where it has any, and the packaged ones so that text always renders. */
const FONT_CONFIG = `<fontconfig>
  <include ignore_missing="yes">/etc/fonts/fonts.conf</include>
  <dir prefix="relative">fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>`;

const archives = join(root, 'node_modules/@sparticuz/chromium/bin');
const home = join(archives, '../unpacked');

/** Unpacks beside `home` and then renames, so that a concurrent run never starts half a browser. */
async function unpack() {
  // The package's own `executablePath()` unpacks the libraries only on AWS Lambda.
  const { inflate } = await import(new URL('lambdafs.js', import.meta.resolve('@sparticuz/chromium')).href);
  const staging = await mkdtemp(`${home}-`);
  const { TMPDIR } = process.env;
  try {
    // `inflate` takes no destination: it writes to the temporary directory.
    process.env.TMPDIR = staging;
    await Promise.all(ARCHIVES.map((name) => inflate(join(archives, name))));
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
 * @returns {Promise<import('puppeteer-core').LaunchOptions>}
 */
export async function packagedChromium() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('Found no browser. Install Chrome or Chromium, or set CHROME_PATH to its executable.');
  }
  if (!existsSync(home)) await unpack();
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
