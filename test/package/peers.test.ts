import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { expect } from 'chai';
import { packageJson } from '../../scripts/project.mjs';
import { run, scratchFolder, tarball } from './consumer.js';

const INSTALL = 'npm install --package-lock-only --prefer-offline --no-audit --no-fund';

const lockedIn = (folder) => JSON.parse(readFileSync(join(folder, 'package-lock.json'), 'utf8')).packages;

function emptyApp() {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'package.json'), '{ "name": "app" }');
  return folder;
}

/** Installs an empty package of each name, which can have a version that is yet to be published. */
function installStandIns(folder, names, version) {
  const paths = names.map((name) => `./stand-ins/${name}`);
  names.forEach((name, index) => {
    mkdirSync(join(folder, paths[index]), { recursive: true });
    writeFileSync(join(folder, paths[index], 'package.json'), JSON.stringify({ name, version }));
  });
  run(`${INSTALL} ${paths.join(' ')}`, folder);
}

describe('peer dependencies', () => {
  const ours = Object.keys(packageJson.peerDependencies);
  let alone;
  /** Ours, and those of everything that we depend on. */
  let peers;

  before(() => {
    alone = emptyApp();
    run(`${INSTALL} "${tarball()}"`, alone);
    const entries = Object.values(lockedIn(alone));
    peers = [...new Set(entries.flatMap((entry) => Object.keys(entry.peerDependencies ?? {})))];
  });

  it('bring no framework to an application that has none', () => {
    expect(ours.filter((name) => `node_modules/${name}` in lockedIn(alone))).to.eql([]);
  });

  function expectOneOfEach(folder, version) {
    const locked = lockedIn(folder);
    expect(locked).to.have.property('node_modules/knockon');
    for (const name of ours) {
      const copies = Object.keys(locked).filter((path) => path.endsWith(`node_modules/${name}`));
      expect(
        copies.map((path) => locked[locked[path].resolved]?.version),
        name,
      ).to.eql([version]);
    }
  }

  for (const version of ['0.0.1', '99.0.0-next.1']) {
    it(`let the package into an application that has them at ${version}`, () => {
      const folder = emptyApp();
      installStandIns(folder, peers, version);
      run(`${INSTALL} "${tarball()}"`, folder);
      expectOneOfEach(folder, version);
    });
  }

  it('let an application that has the package move to new versions of them', () => {
    const folder = scratchFolder();
    cpSync(alone, folder, { recursive: true });
    installStandIns(folder, peers, '99.0.0');
    expectOneOfEach(folder, '99.0.0');
  });
});
