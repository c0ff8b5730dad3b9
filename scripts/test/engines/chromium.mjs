import { chromiumOptions } from '../../../cli/test/browser/chromium.mjs';
import { root } from '../../project.mjs';

/** Puppeteer's launch options for the browser that `knockon test` would find here. */
export const launchOptions = () => chromiumOptions(root);
