import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { after, describe, it } from 'node:test';
import { expect } from 'chai';
import { installedChrome } from './installed-chrome.mjs';

describe('the search for an installed browser', () => {
  const folder = mkdtempSync(join(tmpdir(), 'knockon-path-'));
  after(() => rmSync(folder, { recursive: true }));

  it('passes over an entry of PATH that cannot be read', () => {
    const [loop, browser] = [join(folder, 'loop'), join(folder, 'chromium')];
    // Unlike a folder with no permissions, this stops root too.
    symlinkSync(loop, loop);
    writeFileSync(browser, '');
    Object.assign(process.env, { CHROME_PATH: '', PATH: [loop, folder].join(delimiter) });
    expect(installedChrome()).to.equal(browser);
  });
});
