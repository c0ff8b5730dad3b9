import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { expect } from 'chai';

export const REACT_VERSIONS = {
  18: 'react@18.3.1 react-dom@18.3.1 @types/react@18.3.33 @types/react-dom@18.3.7',
  19: 'react@19.3.1 react-dom@19.3.1 @types/react@19.3.4 @types/react-dom@19.3.0',
};

/** Uses a page as a visitor does, and collects the warnings in its console. */
export async function pageDriver(page) {
  // tsx wraps each named function in a call of this, also in those that are sent to the page.
  await page.evaluateOnNewDocument('window.__name = (named) => named');
  const warnings: string[] = [];
  page.on('console', (message) => {
    if (message.type() === 'warn' && !message.text().startsWith('Lit is in dev mode'))
      warnings.push(message.text());
  });
  const frame = () =>
    page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));

  return {
    warnings,
    frame,

    /** Waits for `get` to give `expected`, and fails with the difference if it never does. */
    async until(get, expected) {
      await frame();
      for (let looks = 0; looks < 250 && !isDeepStrictEqual(await get(), expected); looks++) await sleep(40);
      expect(await get()).to.eql(expected);
    },

    async press(id, keys) {
      if (id) await (await page.waitForSelector(`#${id}`)).evaluate((element) => element.focus());
      for (const key of keys) {
        await page.keyboard.press(key);
        await frame();
      }
    },

    async upload(id, path) {
      await (await page.$(`#${id} >>> input[type=file]`)).uploadFile(path);
      await frame();
    },

    textOf: (selector) => page.$eval(selector, (element) => element.textContent.trim()),

    /** The text that shows in each cell of a table, through its slots. */
    cellsOf: (selector) =>
      page.$eval(selector, (table) =>
        [...table.shadowRoot.querySelectorAll('tbody tr')].map((row) =>
          [...row.cells].map((cell) =>
            (cell.querySelector('slot')?.assignedElements()[0] ?? cell).textContent.trim(),
          ),
        ),
      ),
  };
}
