import { launch } from 'puppeteer-core';
import { serve } from '../serve/serve.mjs';
import { launchOptions } from './engines/chromium.mjs';

/**
 * Collects console errors, which include failed requests and CSP violations, and uncaught exceptions.
 *
 * @param {import('puppeteer-core').Page} page
 */
function collectErrors(page) {
  /** @type {string[]} */
  const errors = [];
  page.on('pageerror', (error) => errors.push(String(error)));
  page.on('console', (message) => {
    const { url = '' } = message.location();
    // The browser asks for an icon whether or not the page names one.
    if (message.type() === 'error' && !url.endsWith('/favicon.ico'))
      errors.push(`${message.text()} (${url})`);
  });
  return errors;
}

/**
 * Puppeteer looks for a selector again only when the document changes, and so may wait for ever for what appears in
 * a shadow root. This makes it look on every frame.
 *
 * @param {import('puppeteer-core').Page} page
 */
export function pollForSelectors(page) {
  const waitForSelector = page.waitForSelector.bind(page);
  page.waitForSelector = (selector, options) => waitForSelector(selector, { polling: 'raf', ...options });
}

/**
 * Serves the checkout and opens one of its pages in a headless browser. `errors` grows as the page reports
 * them, and `close()` stops the browser and the server.
 *
 * @param {string} path From the root of the checkout, such as `demo/index.html`.
 * @param {{ dark?: boolean, width?: number, height?: number, server?: object }} [options]
 *   `server` overrides the dev server's configuration.
 */
export async function openPage(path, { dark = false, width = 1280, height = 800, server } = {}) {
  const browser = await launch({ ...(await launchOptions()), defaultViewport: { width, height } });
  const { origin, stop } = await serve(server);
  const close = async () => {
    await Promise.all([browser.close(), stop()]);
  };

  try {
    const page = await browser.newPage();
    const errors = collectErrors(page);
    pollForSelectors(page);
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: dark ? 'dark' : 'light' }]);
    const response = await page.goto(new URL(path, origin).href, { waitUntil: 'networkidle0' });
    if (!response.ok()) throw new Error(`Opening ${path}: the server answered ${response.status()}.`);
    return { page, errors, origin, close };
  } catch (error) {
    await close();
    throw error;
  }
}
