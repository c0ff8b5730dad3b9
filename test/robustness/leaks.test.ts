import { expect } from '@open-wc/testing';
import { removeNode } from '../../src/entries/index.js';
import { comeAndGo, createStage, ROUTES } from './leaks-routes.js';
import { COMPONENTS, elementSubject, leakySubject, ROWS, TAGS } from './leaks-subjects.js';
import { leftBy } from './leaks-watch.js';

async function left(route, subject, count) {
  const stage = createStage(count);
  try {
    return await leftBy(subject.observables, () => comeAndGo(stage, route, subject, count));
  } finally {
    removeNode(stage);
  }
}

describe('no subscription, listener or timer is left by', function () {
  this.timeout(120_000);

  for (const tag of TAGS) {
    it(`1,000 <${tag}>`, async () => {
      expect(await left(ROUTES['remove()'], elementSubject(tag, false), 1000)).to.eql({});
    });

    it(`<${tag}> in use, by any route`, async () => {
      for (const [name, route] of Object.entries(ROUTES))
        expect(await left(route, elementSubject(tag, true), 3), name).to.eql({});
    });
  }

  for (const [what, subject] of Object.entries({ ...COMPONENTS, 'bound rows': ROWS })) {
    for (const [name, route] of Object.entries(ROUTES))
      it(`1,000 ${what}, by ${name}`, async () => expect(await left(route, subject, 1000)).to.eql({}));
  }
});

describe('the leak check', () => {
  it('knows the shipped tags', () => expect(TAGS).to.include.members(['text-input', 'tool-tip']));

  const endings = [];
  afterEach(() => endings.splice(0).forEach((end) => end()));

  const leaks = {
    'subscription to shared': (element, shared) => shared.subscribe(() => element.requestUpdate()),
    'click listener on #document': (element) => document.addEventListener('click', () => element.id),
    'resize listener on Window': (element) => addEventListener('resize', () => element.id),
    setTimeout(element) {
      const id = setTimeout(() => element.id, 3_600_000);
      endings.push(() => clearTimeout(id));
    },
    setInterval(element) {
      const id = setInterval(() => element.id, 5);
      endings.push(() => clearInterval(id));
    },
    requestAnimationFrame() {
      let id;
      const again = () => (id = requestAnimationFrame(again));
      again();
      endings.push(() => cancelAnimationFrame(id));
    },
  };
  Object.entries(leaks).forEach(([what, leak], index) => {
    it(`finds a ${what}`, async () => {
      expect(await left(ROUTES.innerHTML, leakySubject(`leaky-tag${index}`, leak), 3)).to.eql({ [what]: 3 });
    });
  });
});
