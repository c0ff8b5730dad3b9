import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach, before, describe, it } from 'node:test';
import { stripVTControlCharacters } from 'node:util';
import { expect } from 'chai';
import { bindingTests } from './angular-suites/bindings.js';
import { cellTests } from './angular-suites/cells.js';
import { controlTests } from './angular-suites/controls.js';
import { driver } from './angular-suites/driver.js';
import { productionTests } from './angular-suites/production.js';
import { signalTests } from './angular-suites/signals.js';
import { validationTests } from './angular-suites/validation.js';
import { validatorTests } from './angular-suites/validators.js';
import { openBuilt, run, startApp } from './consumer.js';

const STARTER = '@angular/cli@21.2.31 new app --defaults --ssr --skip-git --skip-install';

/** Adds a second build to the starter's, of the page in src/harness. */
function addHarness(folder) {
  const file = join(folder, 'angular.json');
  const workspace = JSON.parse(readFileSync(file, 'utf8'));
  workspace.projects.app.architect.harness = {
    builder: '@angular/build:application',
    options: {
      browser: 'src/harness/main.ts',
      index: 'src/harness/index.html',
      tsConfig: 'tsconfig.app.json',
      outputPath: 'dist/harness',
      optimization: false,
    },
  };
  writeFileSync(file, JSON.stringify(workspace));
}

describe('an application made by ng new', () => {
  let folder;
  before(() => {
    folder = startApp(STARTER, 'angular', 'zone.js@0.16');
    addHarness(folder);
    run('npx ng run app:harness', folder);
  });

  it('imports the adapter in plain Node, which defines no tag', () => {
    writeFileSync(
      join(folder, 'plain.mjs'),
      `import '@angular/compiler';
       const { TextInputDirective } = await import('knockon/angular');
       console.log(typeof TextInputDirective, customElements.get('text-input'));`,
    );
    expect(run('node plain.mjs', folder)).to.equal('function undefined\n');
  });

  it('refuses the mistakes in a template, and nothing else', () => {
    const lines = readFileSync(join(folder, 'mistakes/mistakes.ts'), 'utf8').split('\n');
    const expected = lines.flatMap((line, index) => {
      const [, message] = /<!-- (.*) -->$/.exec(line) ?? [];
      return message ? [{ line: index + 1, message }] : [];
    });
    const output = run('npx ngc --project mistakes 2>&1 || true', folder);
    const errors = stripVTControlCharacters(output)
      .split(/^mistakes\.ts:/m)
      .slice(1);
    const lineOf = (error) => Number.parseInt(error);
    expect([...new Set(errors.map(lineOf))], output).to.have.members(expected.map(({ line }) => line));
    for (const { line, message } of expected) {
      // After a blank line, an error quotes the source, comment and all.
      const said = errors.filter((error) => lineOf(error) === line).map((error) => error.split('\n\n')[0]);
      expect(said.join()).to.include(message);
    }
  });

  productionTests(() => folder);

  const FORMS = [controlTests, validationTests, validatorTests];
  for (const [title, query, suites] of [
    ['with bare tags and the schema', '?bare', [...FORMS, signalTests]],
    ['with the directives', '', [...FORMS, bindingTests, cellTests]],
    ['with the directives and zone.js', '?zone', [...FORMS, bindingTests, cellTests]],
  ]) {
    describe(title, () => {
      let opened;
      before(async () => {
        opened = await openBuilt(join(folder, 'dist/harness/browser'), `index.html${query}`);
        await opened.page.setViewport({ width: 900, height: 2000 });
        await opened.page.waitForFunction('window.app');
      });
      afterEach(() => expect(opened.errors.splice(0)).to.eql([]));
      after(() => opened?.close());

      const app = driver(
        () => opened.page,
        () => folder,
      );
      for (const suite of suites) suite(app);
    });
  }
});
