// One small page, written for each framework that has template types and no adapter.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { expect } from 'chai';
import { openBuilt, run, startApp } from './consumer.js';
import { driver } from './react-vue-driver.js';

function application(name, starterVersion, ownTests) {
  describe(`an application from Vite's ${name} template`, () => {
    const context = {};

    before(async () => {
      const folder = startApp(
        `create-vite@${starterVersion} app --template ${name}-ts --no-interactive`,
        name,
      );
      run('npx vite build', folder);
      const opened = await openBuilt(join(folder, 'dist'));
      Object.assign(context, opened, { folder, app: driver(opened.page) });
    });
    after(() => context.close?.());

    it('sets attributes and properties, and sets them again as the state changes', async () => {
      const { app } = context;
      await app.has('seats', 'min', 1);
      await app.has('seats', 'required', true);
      await app.has('table', 'loadingLabel', 'Wait');
      await app.press('seats', ['ArrowUp']);
      await app.holds('seats', 3);
      await app.has('table', 'emptyLabel', 'None for 3');
    });

    it("hears an element's own event", async () => {
      await context.page.click('#table >>> [part=sort-button]');
      await context.app.holds('sorted', 'ascending');
      await context.app.has('table', 'visibleRows', [{ name: 'Al' }, { name: 'Bo' }]);
    });

    it('links a property to an observable', async () => {
      await context.app.press('linked', ['End', 'x']);
      expect(await context.page.evaluate('model.city()')).to.equal('Oslox');
    });

    ownTests(context);

    it('reports no error', () => expect(context.errors).to.eql([]));
  });
}

function passesTsc(context) {
  it('passes tsc, which refuses wrong props, values and details', () => {
    expect(run('npx tsc -b', context.folder)).to.equal('');
  });
}

application('preact', '9.4.1', passesTsc);

// This is the last template for Solid 1.
application('solid', '9.2.1', passesTsc);

application('svelte', '9.4.1', (context) => {
  it('reads, writes and binds observables as stores', async () => {
    const { app, page } = context;
    await page.click('#more');
    await app.holds('double', 4);
    await page.evaluate('model.count(7); model.names.push("Bo")');
    await app.holds('count', 7);
    await app.has('names', 'items', ['Ann', 'Bo']);
    await app.press('city', ['End', 'y']);
    await app.has('linked', 'value', 'Osloxy');
  });

  // Svelte's markup has no way to expect an error.
  it('has svelte-check refuse the lines that are marked wrong, and no others', () => {
    const lines = readFileSync(join(context.folder, 'src/Wrong.svelte'), 'utf8').split('\n');
    const wrong = lines.flatMap((line, index) =>
      line.includes('<!-- wrong -->') ? [`Wrong.svelte:${index + 1}`] : [],
    );
    let report = '';
    try {
      run('npx svelte-check --tsconfig tsconfig.app.json --output machine', context.folder);
    } catch (error) {
      report = error.message;
    }
    const refused = [...report.matchAll(/ERROR ".*?(\w+\.\w+)" (\d+)/g)].map(
      ([, file, line]) => `${file}:${line}`,
    );
    expect([...new Set(refused)], report).to.have.members(wrong);
  });
});
