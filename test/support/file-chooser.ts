/** Runs `open`, and resolves with the file chooser that it brings up in a Puppeteer page. */
export async function fileChooserOf(page, open) {
  const chooser = page.waitForFileChooser();
  // Keys travel apart from other commands, and could arrive before the browser has begun to intercept choosers.
  // An evaluation is answered only after the commands before it.
  await page.evaluate(() => undefined);
  const [opened] = await Promise.all([chooser, open()]);
  return opened;
}
