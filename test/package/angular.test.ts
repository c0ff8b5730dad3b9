import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach, before, describe, it } from 'node:test';
import { expect } from 'chai';
import { controlTests } from './angular-suites/controls.js';
import { driver } from './angular-suites/driver.js';
import { signalTests } from './angular-suites/signals.js';
import { validationTests } from './angular-suites/validation.js';
import { installApp, openBuilt, run } from './consumer.js';

describe('an Angular application', () => {
  let opened;
  const app = driver(() => opened.page);

  before(async () => {
    app.folder = installApp('angular');
    run('npm run build', app.folder);
    opened = await openBuilt(app.folder);
    await opened.page.setViewport({ width: 900, height: 2000 });
  });
  afterEach(() => expect(opened.errors.splice(0)).to.eql([]));
  after(() => opened?.close());

  it('imports the adapter in plain Node', () => {
    writeFileSync(
      join(app.folder, 'server.mjs'),
      `import '@angular/compiler';
       console.log(Object.keys(await import('knockon/angular')).join());`,
    );
    expect(run('node server.mjs', app.folder).trim()).to.equal(
      'KNOCKON_DIRECTIVES,KnockonValueAccessor,fromSignal,provideErrorMessages,toSignal',
    );
  });

  controlTests(app);
  validationTests(app);
  signalTests(app);
});
