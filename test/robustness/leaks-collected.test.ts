import { expect } from '@open-wc/testing';
import { removeNode } from '../../src/entries/index.js';
import { comeAndGo, createStage, ROUTES } from './leaks-routes.js';
import { COMPONENTS, elementSubject, leakySubject, ROWS, TAGS } from './leaks-subjects.js';
import { survivors } from './leaks-watch.js';

/** The observables and the bound stages live on through the collection. */
const kept = [];
const stages = [];

/** WebKit's collector now and then keeps a stray element. A leak keeps some in every trial. */
const TRIALS = 'gc' in globalThis ? 1 : 4;

async function survivorsOfEveryRoute(makeSubject, count) {
  let fewest = Infinity;
  for (let trial = 0; trial < TRIALS && fewest; trial++)
    fewest = Math.min(fewest, await survivorsOfTrial(makeSubject, count));
  return fewest;
}

async function survivorsOfTrial(makeSubject, count) {
  const references = [];
  for (const route of Object.values(ROUTES)) {
    kept.push(makeSubject());
    stages.push(createStage(count));
    references.push(...(await comeAndGo(stages.at(-1), route, kept.at(-1), count)));
  }
  return survivors(references);
}

describe('a forced collection', function () {
  this.timeout(120_000);

  afterEach(() => {
    stages.splice(0).forEach(removeNode);
    kept.length = 0;
  });

  for (const tag of TAGS) {
    it(`frees <${tag}>`, async () => {
      expect(await survivorsOfEveryRoute(() => elementSubject(tag, true), 3)).to.equal(0);
    });
  }

  for (const [what, subject] of Object.entries({ ...COMPONENTS, 'bound rows': ROWS }))
    it(`frees 1,000 ${what}`, async () =>
      expect(await survivorsOfEveryRoute(() => subject, 1000)).to.equal(0));

  it('does not free an element that an observable holds', async () => {
    const subject = leakySubject('leaky-tag', (element, shared) => shared.subscribe(() => element.id));
    expect(await survivorsOfEveryRoute(() => subject, 3)).to.equal(12);
  });
});
