import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { expect } from 'chai';
import { openBuilt, run, startApp } from './consumer.js';
import { driver, EDITS } from './react-vue-driver.js';

describe("an application from Vite's Vue template", () => {
  const edits = Object.entries({ ...EDITS, on: EDITS.check });
  let folder, opened, page, app;

  before(async () => {
    folder = startApp('create-vite@9.4.1 app --template vue-ts --no-interactive', 'vue', 'knockout@3.5.3');
    run('npx vite build', folder);
    opened = await openBuilt(join(folder, 'dist'));
    page = opened.page;
    app = driver(page);
  });
  after(() => opened?.close());

  it('passes vue-tsc, which refuses wrong props, models and cells', () => {
    expect(run('npx vue-tsc -b', folder)).to.equal('');
  });

  it('renders on the server, and subscribes to nothing there', () => {
    run('npx vite build --ssr src/server.ts --outDir server', folder);
    const { html, subscriptions } = JSON.parse(run('node server/server.js', folder));
    expect(html)
      .to.match(/<input[^>]* value="ad"/)
      .and.include('Pear!')
      .and.include('OSLO Ann 1');
    expect(subscriptions).to.equal(0);
  });

  for (const [id, [name, keys, start, end]] of edits) {
    it(`binds ${id} with v-model`, async () => {
      await app.has(id, name, start);
      await app.press(id, keys);
      await app.holds(id, end);
    });
  }

  it('updates the model before the handlers of the template run', () =>
    app.has('seen', 'textContent', 'adx'));

  it('takes every control back when the model changes', async () => {
    await page.click('#restart');
    for (const [id, [name, , start]] of edits) await app.has(id, name, start);
  });

  it('keeps null, and follows an array that is changed in place', async () => {
    await page.click('#edit');
    await app.has('number', 'value', null);
    await app.has('tags', 'value', ['z']);
  });

  it('finds a proxied value among plain items, and binds a hyphenated prop as a property', async () => {
    expect(await page.$eval('#fruit', (list) => list.value === list.items[1])).to.equal(true);
    expect(await page.$eval('#fruit', (list) => list.shadowRoot.textContent)).to.include('Pear!');
  });

  it('lets checkboxes share an array', async () => {
    await app.has('id2', 'checked', true);
    await app.press('id1', ['Space']);
    await app.press('id2', ['Space']);
    await app.holds('ids', [1]);
  });

  it('takes the modifiers', async () => {
    await app.press('lazy', ['Space', 'a', 'Space']);
    await app.holds('lazy', '');
    await app.press('amount', ['1', '.', '0', '5']);
    await app.holds('lazy', 'a');
    await app.holds('amount', 1.05);
  });

  it('binds whether a modal is open', async () => {
    await page.click('#show');
    await page.waitForSelector('#open:state(open)');
    await app.press(null, ['Escape']);
    await app.holds('open', false);
  });

  it('draws cells with scoped slots, which have injections, events and scoped styles', async () => {
    await page.click('#total');
    await app.has('total', 'textContent', '6 kr');
    expect(await page.$eval('#total', (button) => getComputedStyle(button).fontWeight)).to.equal('900');
  });

  it('takes true-value and false-value, and compares loosely', async () => {
    await app.has('paid', 'checked', false);
    await app.press('paid', ['Space']);
    await app.has('paid', 'label', 'yes');
    await app.has('size', 'selectedIndex', 1);
  });

  it('makes refs of observables, which end with the component', async () => {
    await app.press('city', ['End', 'x']);
    await page.evaluate('model.names.push("Bo"); model.legacy(2)');
    await app.has('values', 'textContent', 'OSLOX Ann,Bo 2');
    await page.evaluate('app.unmount()');
    const counts = await page.evaluate('Object.values(model).map((each) => each.getSubscriptionsCount())');
    expect(counts).to.deep.equal([0, 0, 0, 0]);
    expect(opened.errors).to.deep.equal([]);
  });

  it('refuses to compile a v-model that names no property', () => {
    writeFileSync(join(folder, 'src/App.vue'), '<template><text-input v-model:colour="x" /></template>');
    expect(() => run('npx vite build', folder)).to.throw('v-model must name one of');
  });
});
