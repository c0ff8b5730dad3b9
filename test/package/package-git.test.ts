import { cpSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { root } from '../../scripts/project.mjs';
import { run, scratchFolder } from './consumer.js';

describe('a git repository of the project', () => {
  let repository;

  // Made from the working files, so that the test sees changes that are not committed yet.
  before(() => {
    repository = scratchFolder();
    for (const file of run('git ls-files -z --cached --others --exclude-standard', root).split('\0')) {
      if (file && file !== 'node_modules' && existsSync(join(root, file)))
        cpSync(join(root, file), join(repository, file));
    }
    run('git init --quiet && git add --all', repository);
    run('git -c user.name=Test -c user.email=test@example.com commit --quiet -m Test', repository);
  });

  it('does not build when its own dependencies are installed', () => {
    run('npm run prepare', repository);
    expect(existsSync(join(repository, 'dist'))).to.be.false;
  });

  it('installs as a built package', () => {
    const app = scratchFolder();
    writeFileSync(join(app, 'package.json'), '{ "type": "module" }');
    writeFileSync(
      join(app, 'app.js'),
      `import { observable } from 'knockon';
      import { knockonPlugin } from 'knockon/analyzer-plugin';
      import 'knockon/elements';
      console.log(observable('working')(), knockonPlugin().name);`,
    );
    run(`npm install --prefer-offline --no-audit --no-fund "git+${pathToFileURL(repository)}"`, app);
    expect(run('node app.js', app)).to.equal('working knockon\n');
    run('npx --no knockon create ui --prefix acme', app);
    expect(existsSync(join(app, 'ui/src/index.ts'))).to.be.true;
    for (const file of ['dist/browser/knockon.js', 'dist/src/entries/index.d.ts', 'dist/angular/index.js'])
      expect(existsSync(join(app, 'node_modules/knockon', file)), file).to.be.true;
  });
});
