// What needs no install. test/package/library.test.ts runs the tests of created libraries.
import { join, relative } from 'node:path';
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { folderWith, knockon } from '../../test/support/cli.js';
import { findLibrary } from '../shared/library.js';
import { packagedChromium } from './browser/packaged-chromium.mjs';
import { allTests, namedTests } from './test-files.js';

describe('knockon test', () => {
  const folder = folderWith({
    'package.json': { name: 'acme-ui' },
    'src/card.ts': '',
    'src/card.spec.ts': '',
    'test/helpers.ts': '',
    'test/forms/field.test.js': '',
  });
  const library = findLibrary(folder);
  const short = (files) => files.map((file) => relative(folder, file).replaceAll('\\', '/'));

  it('finds the tests in test/ and beside the source', () => {
    expect(short(allTests(library))).to.eql(['test/forms/field.test.js', 'src/card.spec.ts']);
  });

  it("takes files and folders, from the user's folder or from the root", () => {
    const paths = ['forms', 'src/card.spec.ts', 'forms/field.test.js'];
    expect(short(namedTests(library, paths, join(folder, 'test')))).to.eql([
      'test/forms/field.test.js',
      'src/card.spec.ts',
    ]);
  });

  for (const [args, message] of [
    [['src/card.ts'], 'Found no *.test.ts or *.test.js file of this library at "src/card.ts".'],
    [['--watch'], '--watch needs a terminal'],
    [[], '@web/test-runner is not installed'],
  ]) {
    it(`says: ${message}`, () => {
      const { status, stderr } = knockon(folder, 'test', ...args);
      expect(status).to.equal(1);
      expect(stderr).to.include(message);
    });
  }

  it('says how to get a browser where npm has supplied none', async () => {
    const error = await packagedChromium(folder).catch((thrown) => thrown);
    expect(error.message).to.include('Found no browser. Install Chrome or Chromium, or set CHROME_PATH');
  });
});
