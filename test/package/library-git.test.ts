import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { run, scratchFolder, tarball } from './consumer.js';
import { INSTALL } from './created-library.js';

const SERVER = 'https://git.invalid/';

describe('a library that was created by a Knockon from git', () => {
  const home = scratchFolder();
  const repository = join(home, 'knockon.git');
  const readPackage = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

  /** Git reads the local folder in place of the server, and may use no network. */
  const WITH_SERVER = [
    'GIT_ALLOW_PROTOCOL=file GIT_CONFIG_COUNT=1',
    `GIT_CONFIG_KEY_0="url.${pathToFileURL(home)}/.insteadOf" GIT_CONFIG_VALUE_0=${SERVER}`,
  ].join(' ');

  // The repository holds the built command and no scripts, so that npm has nothing to build and little to pack.
  before(() => {
    const paths = ['package.json', 'custom-elements.json', 'cli', 'dist/cli'].map(
      (path) => `package/${path}`,
    );
    run(`tar -xzf "${tarball()}" ${paths.join(' ')}`, home);
    renameSync(join(home, 'package'), repository);
    const json = readPackage(repository);
    writeFileSync(join(repository, 'package.json'), JSON.stringify({ ...json, scripts: {} }));
    run('git init --quiet --initial-branch=stable && git add --all', repository);
    run('git -c user.name=Test -c user.email=test@example.com commit --quiet -m Test', repository);
  });

  function createWith(spec) {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'package.json'), '{}');
    run(`${WITH_SERVER} ${INSTALL} "${spec}"`, folder);
    run('npx --no knockon create ui --prefix acme', folder);
    return join(folder, 'ui');
  }

  it('brings that Knockon to an application, if the repository is on a server', () => {
    const spec = `git+${SERVER}knockon.git#stable`;
    const library = createWith(spec);
    expect(readPackage(library).dependencies.knockon).to.equal(spec);

    const app = scratchFolder();
    writeFileSync(join(app, 'package.json'), '{}');
    run(`npm pack --ignore-scripts --pack-destination "${app}"`, library);
    run(`${WITH_SERVER} ${INSTALL} ./ui-0.1.0.tgz`, app);
    expect(existsSync(join(app, 'node_modules/knockon/dist/cli/knockon.js'))).to.be.true;
  });

  it('keeps a copy, and not the path, if the repository is on this machine', () => {
    const library = createWith(`git+${pathToFileURL(repository)}`);
    const json = readPackage(library);
    expect(JSON.stringify(json)).not.to.include(home);
    const copy = json.devDependencies.knockon.replace('file:', '');
    expect(run(`tar -tzf "${copy}" package/dist/cli/knockon.js`, library)).to.include('knockon.js');
  });
});
