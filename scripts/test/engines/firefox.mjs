import { chromeLauncher } from '@web/test-runner';
import { addChromeCommands } from './firefox-chrome.mjs';

/** Over BiDi, Puppeteer has no name for the space bar, so it gets WebDriver's code point. */
function nameSpaceBar(keyboard) {
  for (const method of ['down', 'up', 'press']) {
    const send = keyboard[method].bind(keyboard);
    keyboard[method] = (key, options) => send(key === 'Space' ? '\uE00D' : key, options);
  }
}

/** Firefox under Puppeteer, which speaks WebDriver BiDi to it. */
export function firefoxLauncher(executablePath) {
  const launcher = chromeLauncher({
    launchOptions: {
      browser: 'firefox',
      executablePath,
      timeout: 120_000,
      // Lets the driver reach this throwaway browser's own window.
      args: ['--remote-allow-system-access'],
      extraPrefsFirefox: {
        // Headless Firefox reports no mouse. These are the flags for "fine" and "can hover".
        'ui.primaryPointerCapabilities': 6,
        'ui.allPointerCapabilities': 6,
        // Otherwise a typed "/" opens Quick Find, which takes the focus.
        'accessibility.typeaheadfind.manual': false,
      },
    },
    async createPage({ context }) {
      const page = await context.newPage();
      // Otherwise the address bar keeps the focus, and the page gets no focus events.
      await page.bringToFront();
      nameSpaceBar(page.keyboard);
      addChromeCommands(page);
      return page;
    },
  });
  launcher.name = 'Firefox';
  return launcher;
}
