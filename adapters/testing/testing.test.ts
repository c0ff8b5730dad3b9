import { expect } from '@open-wc/testing';

const OWNERS = [
  window,
  document,
  Document,
  EventTarget,
  Event,
  Node,
  Element,
  HTMLElement,
  HTMLFormElement,
  ShadowRoot,
];

/** Every function on the objects that the import changes in a simulated DOM. */
const members = () =>
  OWNERS.flatMap((owner) => Object.values(Object.getOwnPropertyDescriptors(owner.prototype ?? owner)))
    .flatMap(({ value, get, set }) => [value, get, set])
    .filter((member) => typeof member === 'function');

const before = new Set(members());
await import('./index.js');
const added = members().filter((member) => !before.has(member));

await import('../../elements/define.js');
const { scenarios } = await import('../../test/package/unit-tests/scenarios/index.js');

describe('knockon/testing in a browser', () => {
  it('changes nothing', () => {
    expect(added).to.eql([]);
  });

  scenarios({
    describe,
    it,
    beforeEach,
    afterEach,
    equal: (actual, expected) => expect(actual).to.eql(expected),
    elapse: (ms) => new Promise((resolve) => setTimeout(resolve, ms)),
  });
});
