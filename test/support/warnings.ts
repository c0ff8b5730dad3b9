import { expect } from '@open-wc/testing';
import { DEV_MODE } from '../../src/signals/dev-mode.js';

/** The warnings to expect: these in development, and none from the production build. */
export const inDevelopment = (warnings) => (DEV_MODE ? warnings : []);

/** Expects one warning for each text or pattern, which it has to contain. The production build has to be silent. */
export function expectWarnings(warnings, parts: (string | RegExp)[]) {
  expect(warnings).to.have.length(inDevelopment(parts).length);
  for (const [index, warning] of warnings.entries()) {
    const part = parts[index];
    if (typeof part === 'string') expect(warning).to.include(part);
    else expect(warning).to.match(part);
  }
}
