// Takes a full-page screenshot of a page in the checkout, and prints the page's console errors.
import { parseArgs } from 'node:util';
import { openPage } from './open-page.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { dark: { type: 'boolean' }, width: { type: 'string', default: '1280' } },
});
const [pagePath, outFile] = positionals;
if (positionals.length !== 2 || !/^[1-9]\d*$/.test(values.width)) {
  console.error('Usage: node scripts/test/screenshot.mjs <page path> <out.png> [--dark] [--width N]');
  process.exit(2);
}

const { page, errors, close } = await openPage(pagePath, { dark: values.dark, width: Number(values.width) });
try {
  // A full-page capture is only as wide as the content beside a scrollbar, so make the window tall enough for none.
  const height = await page.$eval('html', (html) => html.scrollHeight);
  await page.setViewport({ ...page.viewport(), height });
  await page.screenshot({ path: outFile, fullPage: true });
} finally {
  await close();
}
for (const error of errors) console.error(error);
