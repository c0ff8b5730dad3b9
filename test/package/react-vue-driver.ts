import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { expect } from 'chai';

/** For each control of the applications: its property, the keys that change it, and its value before and after. */
export const EDITS = {
  text: ['value', ['End', 'x'], 'ad', 'adx'],
  number: ['value', ['ArrowUp'], 1, 2],
  masked: ['value', ['4'], '', '4'],
  date: ['value', ['ArrowUp'], '2020-01-10', '2020-02-10'],
  range: ['value', ['ArrowRight'], 5, 6],
  check: ['checked', ['Space'], false, true],
  toggle: ['checked', ['Space'], false, true],
  vote: ['value', ['Space'], null, 'like'],
  radio: ['value', ['ArrowDown'], 'small', 'large'],
  select: ['value', ['Space', 'ArrowDown', 'Enter'], 'small', 'large'],
  combo: ['value', ['ArrowDown', 'Enter'], null, 'small'],
  tags: ['value', ['a', 'Enter'], [], ['a']],
  list: ['value', ['End', 'Space'], null, 'large'],
};

export function driver(page) {
  const frame = () =>
    page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  const read = (id, name) => page.$eval(`#${id}`, (element, key) => element[key], name);

  async function eventually(get, expected) {
    await frame();
    for (let tries = 0; tries < 50 && !isDeepStrictEqual(await get(), expected); tries++) await sleep(40);
    expect(await get()).to.deep.equal(expected);
  }

  return {
    async press(id, keys) {
      if (id) await page.$eval(`#${id}`, (element) => element.focus());
      for (const key of keys) {
        await page.keyboard.press(key);
        await frame();
      }
    },
    has: (id, name, expected) => eventually(() => read(id, name), expected),
    holds: (key, expected) =>
      eventually(async () => JSON.parse(await read('state', 'textContent'))[key], expected),
  };
}
