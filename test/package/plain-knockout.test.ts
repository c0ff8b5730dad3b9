import { after, afterEach, before, describe, it } from 'node:test';
import { expect } from 'chai';
import { installApp, openBuilt } from './consumer.js';

const BUNDLE = '/node_modules/knockon/dist/browser/knockon.js';

/** Where the observables come from: an expression for the library, and one for the window that it runs in. */
const LIBRARIES = {
  Knockout: ['ko', 'window'],
  'a second copy of Knockon': [`import('${BUNDLE}?second')`, 'window'],
  'Knockout in an iframe': ['frames[0].ko', 'frames[0]'],
  'Knockon in an iframe': [`frames[0].eval("import('${BUNDLE}')")`, 'frames[0]'],
};

describe('a page with other observables on it', () => {
  let page, errors, close;
  const warnings = [];

  before(async () => {
    ({ page, errors, close } = await openBuilt(installApp('plain'), 'knockout.html'));
    page.on('console', (message) => message.type() === 'warn' && warnings.push(message.text()));
  });
  after(() => close());
  afterEach(() => expect([...errors.splice(0), ...warnings.splice(0)]).to.eql([]));

  const evaluate = (code) => page.evaluate(`(async () => { ${code} })()`);
  const shown = (id = 'el') => page.$eval(`#${id} >>> input`, (input) => input.value);
  const rows = () => page.$$eval('#el >>> [role=option]', (all) => all.map((row) => row.textContent.trim()));

  /** Replaces the element under test, which the page then knows as `el`. */
  const mount = (tag, properties) =>
    evaluate(`
      window.el?.remove();
      window.el = Object.assign(document.createElement('${tag}'), { id: 'el', label: 'Test' }, ${properties});
      document.body.append(el);`);

  async function type(text, id = 'el') {
    await page.focus(`#${id}`);
    await page.keyboard.press('End');
    await page.keyboard.type(text);
  }

  it("follows Knockout's own bindings, and a binding that links", async () => {
    await type(' L', 'linked');
    await type('ove', 'bound');
    const text = await page.$eval('main p', (p) => p.textContent);
    expect([text, await shown('linked'), await shown('bound')]).to.eql(Array(3).fill('Ada Love'));
  });

  for (const [name, [library, realm]] of Object.entries(LIBRARIES)) {
    describe(`from ${name}`, () => {
      before(() => evaluate(`window.lib = await ${library}; window.realm = ${realm};`));

      it('links an observable both ways, and lets go of it on removal', async () => {
        await mount('text-input', `{ value: (window.source = lib.observable('a')) }`);
        await type('b');
        expect(await evaluate('return source()')).to.equal('ab');
        await evaluate(`source('c')`);
        expect(await shown()).to.equal('c');
        expect(await evaluate('el.remove(); return source.getSubscriptionsCount()')).to.equal(0);
      });

      it('links a writable computed both ways', async () => {
        await evaluate(`window.source = lib.observable('a')`);
        await mount(
          'text-input',
          `{ value: lib.pureComputed({ read: () => source(), write: (text) => source(text.toUpperCase()) }) }`,
        );
        await type('b');
        expect([await evaluate('return source()'), await shown()]).to.eql(['AB', 'AB']);
      });

      it('links a read-only computed one way', async () => {
        await evaluate(`window.source = lib.observable('a')`);
        await mount('text-input', `{ value: lib.pureComputed(() => source() + '!') }`);
        await type('b');
        expect([await evaluate('return source()'), await shown()]).to.eql(['a', 'a!b']);
        await evaluate(`source('c')`);
        expect(await shown()).to.equal('c!');
      });

      it('links arrays both ways', async () => {
        await mount(
          'list-group',
          `{
            selection: 'multiple',
            items: (window.items = lib.observableArray(realm.Array.of('a', 'b'))),
            value: (window.picked = lib.observableArray()),
          }`,
        );
        await evaluate(`items.push('c'); items.remove('a'); picked.push('c')`);
        expect(await rows()).to.eql(['b', 'c']);
        await page.click('#el >>> [role=option]');
        expect(await evaluate('return picked()')).to.have.members(['b', 'c']);
      });

      it('follows an observable inside an item', async () => {
        await mount(
          'list-group',
          `{ selection: 'single', items: [{ label: (window.source = lib.observable('a')) }] }`,
        );
        await evaluate(`source('b')`);
        expect(await rows()).to.eql(['b']);
      });

      it('takes a date', async () => {
        await evaluate(`
          const { KnockonElement } = await import('${BUNDLE}');
          if (!customElements.get('due-date')) {
            customElements.define('due-date', class extends KnockonElement {
              static properties = { due: { type: Date, reflect: true } };
            });
          }`);
        await mount('due-date', '{ due: lib.observable(new realm.Date(0)) }');
        expect(await evaluate(`return el.getAttribute('due')`)).to.equal('1970-01-01T00:00:00.000Z');
      });
    });
  }
});
