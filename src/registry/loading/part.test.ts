import { describe, it } from 'node:test';
import { expect } from 'chai';
import { Part } from './part.js';

describe('a part that is fetched', () => {
  it('is fetched once for all who wait, and again after a failure that names it', async () => {
    const part = new Part('the engine');
    let fetches = 0;
    part.fetchWith(async () => {
      fetches++;
      if (fetches === 1) throw new Error('offline');
      return 'engine';
    });
    const failures = await Promise.allSettled([part.load(), part.load()]);
    expect(failures.map(({ reason }) => reason.message)).to.eql(
      Array(2).fill('cannot load the engine: offline'),
    );
    expect([await part.load(), await part.load(), part.value, fetches]).to.eql([
      'engine',
      'engine',
      'engine',
      2,
    ]);
  });
});
