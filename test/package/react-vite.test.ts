import { join } from 'node:path';
import { after, afterEach, before, describe, it } from 'node:test';
import { expect } from 'chai';
import { openBuilt, run, startApp } from './consumer.js';
import { pageDriver, REACT_VERSIONS } from './react-driver.js';

/** For each control: the keys that change it, and its value before and after. */
const EDITS = {
  native: [['End', 'x'], 'ad', 'adx'],
  text: [['End', 'x'], 'ad', 'adx'],
  number: [['ArrowUp'], 1, 2],
  masked: [['End', '4'], '12-3', '12-34'],
  date: [['ArrowUp'], '2020-01-10', '2020-02-10'],
  range: [['ArrowRight'], 5, 6],
  check: [['Space'], false, true],
  on: [['Space'], true, false],
  toggle: [['Space'], true, false],
  vote: [['Space'], 'dislike', 'like'],
  radio: [['ArrowDown'], 2, 3],
  select: [['Space', 'ArrowDown', 'Enter'], 'small', 'medium'],
  several: [['Space', 'End', 'Enter', 'Escape'], ['medium'], ['medium', 'large']],
  combo: [['ArrowDown', 'ArrowDown', 'Enter'], 'medium', 'large'],
  tags: [['a', 'Enter'], ['x'], ['x', 'a']],
  files: [[], [], ['index.html']],
};
const FORM_EDITS = {
  ...EDITS,
  nativeCheck: [['Space'], false, true],
  list: [['End', 'Space'], 'small', 'large'],
};

const column = (edits, place) => Object.fromEntries(Object.keys(edits).map((id) => [id, edits[id][place]]));

describe("an application from Vite's react-ts", () => {
  let folder;

  before(() => {
    const starter = 'create-vite@9.4.1 app --template react-ts --no-interactive';
    folder = startApp(starter, 'react-vite', 'react-hook-form@7.94.0 formik@2.4.9 knockout@3.5.3');
  });

  for (const [major, packages] of Object.entries(REACT_VERSIONS)) {
    describe(`with React ${major}`, () => {
      let opened, page, app;

      const visit = (name) => page.goto(`${opened.origin}/index.html?${name}`, { waitUntil: 'load' });

      /** Makes each edit with real keys, and then leaves the control. */
      async function edit(edits) {
        for (const [id, [keys]] of Object.entries(edits)) {
          await app.press(id, keys);
          if (id === 'files') await app.upload(id, join(folder, 'index.html'));
        }
        await page.evaluate(() => document.activeElement.blur());
      }

      /** What the controls show. A file is given by its name. */
      const shown = (edits) =>
        page.evaluate((ids) => {
          const answer = (element) => (element.type === 'checkbox' ? element.checked : element.value);
          const pairs = ids.map((id) => [id, answer(document.getElementById(id))]);
          return JSON.parse(JSON.stringify(Object.fromEntries(pairs), (_, each) => each?.name ?? each));
        }, Object.keys(edits));

      /** The same, from an object on `window`. */
      const held = (name, edits) =>
        page.evaluate(
          (key, ids) => {
            const values = Object.fromEntries(ids.map((id) => [id, window[key]?.[id]]));
            return JSON.parse(JSON.stringify(values, (_, each) => each?.name ?? each));
          },
          name,
          Object.keys(edits),
        );

      before(async () => {
        run(`npm install --prefer-offline --no-audit --no-fund ${packages}`, folder);
        // The starter's script runs `tsc` first. This mode keeps the warnings of React and of the elements.
        run('NODE_ENV=development npm run build', folder);
        opened = await openBuilt(join(folder, 'dist'));
        page = opened.page;
        app = await pageDriver(page);
      });
      afterEach(() => expect([...opened.errors.splice(0), ...app.warnings.splice(0)]).to.eql([]));
      after(() => opened?.close());

      for (const name of ['Registered', 'Controlled']) {
        describe(`react-hook-form, ${name.toLowerCase()}`, () => {
          const defaults = column(FORM_EDITS, 1);
          const edited = column(FORM_EDITS, 2);
          const both = async () => [await shown(FORM_EDITS), await held('watched', FORM_EDITS)];

          it('shows the default values, and takes none of them for an edit', async () => {
            await visit(name);
            await app.until(both, [defaults, defaults]);
            expect(await page.evaluate('dirtyFields')).to.eql({});
          });

          it('watches each edit, and notes each blur', async () => {
            await edit(FORM_EDITS);
            await app.until(both, [edited, edited]);
            for (const state of ['dirtyFields', 'touchedFields'])
              expect(Object.keys(await page.evaluate(state))).to.have.members(Object.keys(FORM_EDITS));
          });

          it('submits each value in its own type', async () => {
            await page.click('#submit');
            await app.until(() => held('submitted', FORM_EDITS), edited);
          });

          it('goes back to the defaults at reset()', async () => {
            await page.evaluate('form.reset()');
            await app.until(both, [defaults, defaults]);
          });

          it('shows what setValue() and reset(values) give', async () => {
            await page.evaluate((values) => {
              values.files = [new File([], 'index.html')];
              for (const [id, value] of Object.entries(values)) window.form.setValue(id, value);
            }, edited);
            await app.until(both, [edited, edited]);
            await page.evaluate((values) => window.form.reset(values), defaults);
            await app.until(both, [defaults, defaults]);
          });

          it('validates at blur, and shows the message', async () => {
            await app.press('text', ['End', 'Backspace', 'Backspace']);
            expect(await page.evaluate('Object.keys(errors)')).to.eql([]);
            await app.press(null, ['Tab']);
            await app.until(() => app.textOf('#text >>> [part=error]'), 'No text');
          });

          it('empties a control that is set to null, and focuses it for its error', async () => {
            const empty = { native: '', text: '', masked: '', date: '', check: false, nativeCheck: false };
            for (const id of Object.keys(FORM_EDITS).filter((each) => !/^(on|toggle|range)$/.test(each))) {
              await page.evaluate(
                (values, key, none) => {
                  window.form.reset({ ...values, files: [new File([], 'a')] });
                  window.form.setValue(key, none);
                },
                edited,
                id,
                empty[id] ?? null,
              );
              await app.frame();
              await page.click('#submit');
              await app.until(
                () => page.evaluate('[document.activeElement.id, Object.keys(errors)]'),
                [id, [id]],
              );
              expect([null, '', false, []], id).to.deep.include((await shown(FORM_EDITS))[id]);
            }
          });

          it('disables every control with the form', async () => {
            await page.evaluate('setDisabled(true)');
            const enabled = () => page.$$eval('form :enabled[name]', (all) => all.map(({ id }) => id));
            await app.until(enabled, []);
          });
        });
      }

      it('gives react-hook-form the values of checkboxes as native ones do', async () => {
        await visit('Registered');
        for (const id of ['nativeGroup-a', 'group-a', 'nativeValued', 'valued'])
          await app.press(id, ['Space']);
        const expected = { nativeGroup: ['a', 'b'], group: ['a', 'b'], nativeValued: 'yes', valued: 'yes' };
        await app.until(() => held('watched', expected), expected);
      });

      it('serves Formik', async () => {
        const { text, number, check, radio, several, tags } = EDITS;
        const edits = { text, number, check, radio, several, tags };
        await visit('WithFormik');
        await edit(edits);
        await app.until(() => held('watched', edits), column(edits, 2));
        expect(await page.evaluate('Object.keys(touchedFields)')).to.have.members(Object.keys(edits));
      });

      describe('a plain form', () => {
        it('focuses the field that has autoFocus', async () => {
          await visit('Fields');
          await app.until(() => page.evaluate('document.activeElement.id'), 'focused');
        });

        it("tells the form's onChange of each edit, once", async () => {
          await edit(EDITS);
          const expected = await page.$$eval('form:first-child > *', (all) =>
            all.map(({ id, tagName }) => `${id} ${tagName}`),
          );
          expect(await page.evaluate('heard')).to.eql(expected);
          expect(await page.evaluate('nativeChanges')).to.eql(Object.keys(EDITS));
        });

        it('tells it of each key, before the field is left', async () => {
          await page.evaluate('heard.length = 0');
          for (const id of ['native', 'text']) await app.press(id, ['y', 'z']);
          expect(await page.evaluate('heard')).to.eql(
            ['native INPUT', 'text TEXT-INPUT'].flatMap((each) => [each, each]),
          );
        });

        it('resets to each default in its own type', async () => {
          await page.evaluate('document.forms[0].reset()');
          expect(await shown(EDITS)).to.eql(column(EDITS, 1));
        });

        it('shows a new default unless the field has been edited, and resets to it', async () => {
          const twins = () => shown({ native: 0, text: 0 });
          await page.evaluate('setStart("b")');
          await app.until(twins, { native: 'b', text: 'b' });
          for (const id of ['native', 'text']) await app.press(id, ['End', '!']);
          await page.evaluate('setStart("c")');
          await app.until(() => page.$eval('#native', (input) => input.defaultValue), 'c');
          expect(await twins()).to.eql({ native: 'b!', text: 'b!' });
          await page.evaluate('document.forms[0].reset()');
          expect(await twins()).to.eql({ native: 'c', text: 'c' });
        });

        it("lets the form's onChange, or onCommit alone, control a field", async () => {
          await app.press('upper', ['a', 'd', 'ArrowLeft', 'b', 'c']);
          await app.press('late', ['ArrowDown']);
          await app.until(() => shown({ upper: 0, late: 0 }), { upper: 'ABCD', late: 'medium' });
        });

        it("takes React's spellings, and leaves nothing of them behind", async () => {
          const state = () =>
            page.$eval('#spelled', (host) => {
              const { readOnly, maxLength, minLength, autocomplete, inputMode, enterKeyHint } =
                host.shadowRoot.querySelector('input');
              return {
                field: [readOnly, maxLength, minLength, autocomplete, inputMode, enterKeyHint],
                host: [
                  host.className,
                  host.getAttribute('tabindex'),
                  host.title,
                  host.hidden,
                  host.ariaInvalid,
                ],
                spellcheck: host.getAttribute('spellcheck'),
              };
            });
          await app.until(state, {
            field: [true, 4, 2, 'email', 'numeric', 'go'],
            host: ['wide', '-1', 'Code', true, 'false'],
            spellcheck: 'false',
          });
          await page.evaluate('setSpelled(false)');
          await app.until(state, {
            field: [false, -1, -1, '', '', ''],
            host: ['', null, '', false, null],
            spellcheck: null,
          });
        });
      });

      describe('cells', () => {
        const table = () => app.cellsOf('#table');

        it('renders JSX beside Lit templates, text and nodes', async () => {
          await visit('Cells');
          await app.until(table, [
            ['pear 0 kg', '', '', 'kg', 'pear', '<0> pear', 'PEAR'],
            ['fig 0 kg', '', '', '', 'fig', '<1> fig', 'FIG'],
          ]);
        });

        it('keeps state through new columns and a sort, follows context and closures, and does not loop', async () => {
          for (const name of ['pear', 'Ann', 'Bo', 'Item0']) await page.click(`#count-${name}`);
          const renders = await page.evaluate('renders');
          await page.evaluate('setUnit("lb")');
          await page.click('#table >>> th button');
          await app.until(table, [
            ['fig 0 lb', '', '', '', 'fig', '<0> fig', 'FIG'],
            ['pear 1 lb', '', '', 'lb', 'pear', '<1> pear', 'PEAR'],
          ]);
          for (const name of ['Ann', 'Bo', 'Item0'])
            expect(await app.textOf(`#count-${name}`)).to.match(/ 1 lb$/);
          // StrictMode renders twice.
          expect(await page.evaluate('renders')).to.equal(renders + 2);
        });

        it('keeps the focus and the caret in a controlled field whose row is replaced', async () => {
          await app.press('native-pear', ['Home', 'ArrowRight', 'b', 'c']);
          await app.press('ours-pear', ['Home', '1', '2']);
          await app.until(
            () => page.evaluate('[rows[0].note, document.activeElement.id]'),
            ['12abcd', 'ours-pear'],
          );
          expect(await app.textOf('#count-pear')).to.equal('pear 1 lb');
        });

        it('unmounts the cells of a row that has gone', async () => {
          await page.evaluate('setRows(rows.slice(1))');
          await app.until(
            () => page.$$eval('#table button', (all) => all.map(({ id }) => id)),
            ['count-fig'],
          );
        });

        it('mounts only the rows in view of a virtual list', async () => {
          await page.$eval('#virtual >>> [part=list]', (list) => list.scrollTo(0, list.scrollHeight));
          await page.waitForSelector('#count-Item999', { visible: true });
          expect(await page.$$eval('#virtual button', (all) => all.length)).to.be.below(100);
        });
      });

      it('shows a change that is made between the render and the subscription', async () => {
        await visit('Observed');
        const texts = () => page.$$eval('li', (all) => all.map((each) => each.textContent));
        await app.until(texts, ['2', 'new', 'new', 'new', 'new']);
      });
    });
  }
});
