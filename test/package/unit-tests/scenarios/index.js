// What the elements and the helpers do. A browser runs these, and so does each runner in each simulated DOM.
import { fillScenarios } from './fill.js';
import { findScenarios } from './find.js';
import { formScenarios } from './forms.js';
import { ownScenarios } from './own-elements.js';
import { clearPage } from './page.js';
import { widgetScenarios } from './widgets.js';

/** `runner` has `describe`, `it`, `beforeEach`, `afterEach`, `equal(actual, expected)` and `elapse(ms)`. */
export function scenarios(runner) {
  const originals = { error: console.error, warn: console.warn, log: console.log };
  let noise;
  runner.beforeEach(() => {
    noise = [];
    for (const name in originals)
      console[name] = (...words) => noise.push(words.map((each) => each?.stack ?? each).join(' '));
  });
  runner.afterEach(async () => {
    await clearPage();
    Object.assign(console, originals);
    if (noise.length) throw new Error(`The console has:\n${noise.join('\n')}`);
  });
  runner.describe('fill', () => fillScenarios(runner));
  runner.describe('finding', () => findScenarios(runner));
  runner.describe('forms', () => formScenarios(runner));
  runner.describe('widgets', () => widgetScenarios(runner));
  runner.describe("one's own elements", () => ownScenarios(runner));
}
