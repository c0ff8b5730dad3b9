import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { demoVisits } from './demo-pages.js';
import { audit } from './page-audit.js';

const PAGE = '/demo/definitions/';
const back = { back: true };

describe('the page of definitions, by keyboard alone', () => {
  const visit = demoVisits();

  it('is in the navigation, and shows the files that run at any width', async () => {
    const { page, seesIn, sees } = await visit(PAGE, { width: 320 });
    await seesIn('nav [aria-current]', 'textContent', 'Definitions');
    await sees(
      () => page.$$eval('recipe-source source-code', (all) => all.map(({ code }) => code)),
      ['like', 'button', 'modal', 'list'].map((name) => readFileSync(`.${PAGE}my-${name}.js`, 'utf8')),
    );
    await audit(page);
  });

  it('the like widget is sent and reset with its form', async () => {
    const { use, reads, seesIn, isOn } = await visit(PAGE);
    await use('Like 12', 'Space');
    await isOn('Like 13');
    await seesIn('my-like:state(liked) >>> button', 'ariaPressed', 'true');
    await use('Send');
    await reads('#like output', 'Sent: vote=like');
    await use('Reset');
    await reads('my-like:not(:state(liked)) >>> b', '12');
  });

  it('the loading button runs one action at a time, keeps the focus, and tells of a failure', async () => {
    const { page, use, press, reads, seesIn, isOn } = await visit(PAGE);
    await use('Save');
    await reads('#button output', 'Saved.');
    await use('Offline', 'Space');
    await use('Save', 'Enter', back);
    await reads('#button output', 'The server cannot be reached.');

    await page.evaluate(`{
      const button = document.querySelector('my-button');
      let runs = 0;
      button.action = () => new Promise((resolve) => {
        runs++;
        window.finish = () => resolve('Runs: ' + runs);
      });
      void button.run();
    }`);
    await seesIn('my-button:state(loading) >>> button', 'ariaDisabled', 'true');
    await press('Enter');
    await page.evaluate('finish()');
    await reads('#button output', 'Runs: 1');
    await isOn('Save');
  });

  it('the modal gives its answer, and hands the focus back', async () => {
    const { page, use, press, reads, isOn } = await visit(PAGE);
    await use('Delete the draft');
    await isOn('Keep');
    await audit(page);
    await use('Delete');
    await reads('#modal output', 'Deleted.');
    await isOn('Delete the draft');
    await press('Enter');
    await isOn('Keep');
    await press('Escape');
    await reads('#modal output', 'Kept.');
  });

  it('the list draws the page’s template for each item', async () => {
    const { use, reads } = await visit(PAGE);
    await use('Pears 3 crates');
    await reads('#list output', 'You picked Pears.');
  });
});
