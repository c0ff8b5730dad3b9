import { expect } from '@open-wc/testing';
import { TypeAhead } from './type-ahead.js';

const LABELS = ['Oslo', 'Łódź', 'New  York', 'Newark', 'Ærø', 'Æbeltoft'];

/** The label that each key leads to, with `pause` milliseconds between the keys. */
function visited(keys, pause = 100) {
  const typeAhead = new TypeAhead();
  let at = -1;
  return [...keys].map((key, index) => {
    at = typeAhead.find({ key, timeStamp: index * pause } as KeyboardEvent, LABELS, at);
    return LABELS[at];
  });
}

describe('TypeAhead', () => {
  it('finds a letter with a stroke by the plain one', () => {
    expect(visited('lod')).to.eql(['Łódź', 'Łódź', 'Łódź']);
  });

  it('takes a space as part of the search', () => {
    expect([visited('new y').at(-1), visited('newa').at(-1)]).to.eql(['New  York', 'Newark']);
  });

  it('goes round the labels that start with a repeated letter', () => {
    expect(visited('æææ')).to.eql(['Ærø', 'Æbeltoft', 'Ærø']);
  });

  it('starts afresh after a pause', () => {
    expect(visited('no', 1000)).to.eql(['New  York', 'Oslo']);
  });
});
