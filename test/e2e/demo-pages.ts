import { readdirSync } from 'node:fs';
import { after, afterEach, before } from 'node:test';
import { expect } from 'chai';
import { openPage } from '../../scripts/test/open-page.mjs';
import { BLANK, policyServer } from '../robustness/policy-server.js';
import { keyboardUser } from './keyboard-user.js';

/** The path of every page of the demo. */
export const PAGES = readdirSync('demo', { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.html'))
  .map((file) => `/demo/${file.replaceAll('\\', '/')}`)
  .sort();

/** What shows that a page has the content that it fetches or imports late. */
const LATE = Object.entries({
  'components/': 'product-list like-widget',
  'definitions/': 'my-list >>> button',
  'editor/': 'tbody loading-button',
  'examples/infinite-scroll': '#messages >>> [part=item]',
  'files/index': 'data-table >>> a',
  'files/#/file': '.preview',
  'recipes/(index|$)': 'json-form text-input',
});

/** Gives a suite one browser, under the strict policy, and a function that opens a page in it for a keyboard user. */
export function demoVisits() {
  let page, errors, origin, close, user;
  before(async () => {
    ({ page, errors, origin, close } = await openPage(BLANK, { server: policyServer }));
    page.setDefaultTimeout(120_000);
    await page.emulateMediaFeatures([
      { name: 'prefers-color-scheme', value: 'light' },
      { name: 'prefers-reduced-motion', value: 'reduce' },
    ]);
    user = keyboardUser(page);
  });
  after(() => close());
  afterEach(() => expect(errors.splice(0)).to.eql([]));

  return async (path, { width = 1280 } = {}) => {
    await page.setViewport({ width, height: 800 });
    await page.goto(origin + path);
    await page.waitForSelector('main:not([aria-busy])');
    for (const [pattern, selector] of LATE)
      if (path.match(pattern)) await page.waitForSelector(selector, { visible: true });
    await page.waitForFunction(() => [...document.querySelectorAll('source-code')].every(({ code }) => code));
    return user;
  };
}
