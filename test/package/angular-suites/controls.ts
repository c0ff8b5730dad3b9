import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, it } from 'node:test';
import { expect } from 'chai';
import { elementsOf } from '../../../cli/generate/elements.js';
import { fileChooserOf } from '../../support/file-chooser.js';

export function controlTests(app) {
  const keys = (id, ...names) => app.act(`$('${id}').focus()`).then(() => app.press(...names));

  async function chooseFile() {
    await app.act(`$('files').focus()`);
    const chooser = await fileChooserOf(app.page, () => app.press('Enter'));
    await chooser.accept([join(app.folder, 'src/index.html')]);
    await app.page.waitForFunction(`document.getElementById('files').value?.length`);
  }

  /** What the user does, the value that gives, and another value as an expression. */
  const CONTROLS = {
    text: [() => app.type('text', 'Ada'), 'Ada', `'Grace'`],
    number: [() => app.type('number', '1.5'), 1.5, '7'],
    masked: [() => app.type('masked', '12x34'), '1234', `'9876'`],
    date: [() => app.type('date', '01012030'), '2030-01-01', `'2031-02-03'`],
    range: [() => keys('range', 'End'), 100, '20'],
    checkbox: [() => keys('checkbox', 'Space'), true, 'false'],
    switch: [() => app.click('#switch >>> [part=control]'), true, 'false'],
    vote: [() => app.click('#vote >>> .dislike'), 'dislike', `'like'`],
    toggle: [() => app.click('#toggle >>> .like'), true, 'false'],
    radio: [() => keys('radio', 'ArrowDown'), 2, '1'],
    select: [() => keys('select', 'Enter', 'End', 'Enter'), 2, '1'],
    combo: [() => app.type('combo', 'Lar').then(() => app.press('ArrowDown', 'Enter')), 2, '1'],
    tags: [() => app.type('tags', 'Ada\n'), ['Ada'], `['Grace', 'Alan']`],
    files: [chooseFile, ['index.html'], `[new File([], 'notes.txt')]`],
    list: [() => app.click('#list >>> [part~=item]'), 1, '2'],
    table: [() => app.click('#table >>> td input'), ['Small'], '[view.sizes[1]]'],
    tabs: [() => app.click('#tabs >>> [part~=tab]:not([part~=selected])'), 'two', `'one'`],
  };

  describe('every control', () => {
    beforeEach(() => app.show('controls'));

    it('is in the application', async () => {
      const manifest = readFileSync(join(app.folder, 'node_modules/knockon/custom-elements.json'), 'utf8');
      const shipped = elementsOf(JSON.parse(manifest)).filter(({ model }) => model);
      const used = await app.read(`[...document.forms[0].children].map((child) => child.localName)`);
      expect(used).to.include.members(shipped.map(({ tag }) => tag));
    });

    for (const [id, [use, entered, other]] of Object.entries(CONTROLS)) {
      const control = `view.form.controls.${id}`;
      const state = () =>
        app.read(`{ dirty: ${control}.dirty, touched: ${control}.touched, valid: ${control}.valid }`);

      it(`${id} carries value, touched, validity and disabled`, async () => {
        const required = await app.read(`!!$('${id}').required`);
        const untouched = { dirty: false, touched: false, valid: !required };
        expect(await state()).to.eql(untouched);

        await app.act(`window.heard = []; ${control}.valueChanges.subscribe((value) => heard.push(value))`);
        await use();
        const plain = `(value) => value.map?.((item) => item.name ?? item.label ?? item) ?? value`;
        expect(await app.read(`[${control}.value].map(${plain})[0]`)).to.eql(entered);
        expect(await state()).to.eql({ dirty: true, touched: false, valid: true });
        await app.leave();
        expect(await state()).to.eql({ dirty: true, touched: true, valid: true });
        expect(await app.read(`heard.filter((value) => value === ${control}.value).length`)).to.equal(1);

        await app.act(`${control}.setValue(${other})`);
        const shown = `$('${id}')[$('${id}').modelProperty ?? 'value']`;
        expect(await app.read(`JSON.stringify(${shown})`)).to.equal(
          await app.read(`JSON.stringify(${other})`),
        );

        await app.act(`${control}.reset()`);
        expect(await state()).to.eql(untouched);
        expect(await app.read(`$('${id}').matches(':state(user-invalid)')`)).to.be.false;
        await app.act(`${control}.markAsTouched()`);
        expect(await app.read(`$('${id}').matches(':state(user-invalid)')`)).to.equal(required);

        await app.act(`${control}.disable()`);
        expect(await app.read(`$('${id}').matches(':disabled, [inert]')`)).to.be.true;
        expect(await app.read(`(${control}.enable(), ${control}.valid)`)).to.equal(!required);
        expect(await app.read(`$('${id}').matches(':disabled, [inert]')`)).to.be.false;
      });
    }
  });
}
