import { after, before, describe, it } from 'node:test';
import { expect } from 'chai';
import { installApp, openBuilt, run } from './consumer.js';

const REACT_PAGES = [
  'index.html',
  'index.html?later',
  'index.html?sliced',
  'index.html?later&sliced',
  'suspense.html',
  'suspense.html?later',
];

const FRAMEWORKS = [
  ['react', 'react@18.3.1 react-dom@18.3.1', REACT_PAGES],
  ['react', 'react@19.3.1 react-dom@19.3.1', REACT_PAGES],
  ['vue', 'vue@3.5.48', ['index.html', 'index.html?later']],
] as const;

async function expectChildren(page, word) {
  const expected = `2${`[${word}]`.repeat(3)}${`T${word}.`.repeat(3)}PagePage`;
  expect(await page.evaluate(`shownText('${expected}')`)).to.equal(expected);
}

for (const [framework, packages, paths] of FRAMEWORKS) {
  describe(`components that are registered before ${packages} hydrates`, () => {
    let opened;

    before(async () => {
      const folder = installApp('early-components', packages);
      run(`node build.js ${framework}`, folder);
      opened = await openBuilt(folder);
    });
    after(() => opened?.close());

    for (const path of paths) {
      it(`cause no error in ${path}, and go on following their children`, async () => {
        const { page } = opened;
        const logged = [];
        const log = (message) => /^(warn|error)/.test(message.type()) && logged.push(message.text());
        const fail = (error) => logged.push(error.message);
        page.on('console', log).on('pageerror', fail);
        await page.goto(new URL(path, page.url()).href);
        if (path.includes('later')) {
          await expectChildren(page, 'a');
          await page.type('input', 'Typed');
          await page.evaluate('hydrate()');
        }
        await page.waitForFunction('window.setWord');
        page.off('console', log).off('pageerror', fail);
        expect(logged).to.eql([]);
        await expectChildren(page, 'a');
        await page.evaluate(`setWord('b')`);
        await expectChildren(page, 'b');
        expect(await page.evaluate('viewModels')).to.equal(1);
        if (path.includes('later'))
          expect(await page.evaluate('document.activeElement.value')).to.equal('Typed');
      });
    }
  });
}
