import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { expect } from 'chai';
import { difference } from '../../scripts/manifest/surface/difference.mjs';
import { describeElements, describeTokens } from '../../scripts/manifest/surface/elements.mjs';
import { describeModules } from '../../scripts/manifest/surface/modules.mjs';

/** The surface of a small package, in a folder of its own each time. */
function surfaceOf(files) {
  const root = mkdtempSync(join(tmpdir(), 'knockon-surface-'));
  const compilerOptions = { target: 'es2022', module: 'preserve', lib: ['es5'], types: [], strict: true };
  try {
    for (const [file, text] of Object.entries({
      ...files,
      'tsconfig.json': JSON.stringify({ compilerOptions }),
    }))
      writeFileSync(join(root, file), text);
    const entries = new Map(Object.entries({ shop: 'index.ts', 'shop/seat': 'again.ts' }));
    return describeModules(root, entries).join('\n');
  } finally {
    rmSync(root, { recursive: true });
  }
}

describe('the surface of modules', () => {
  const files = {
    'index.ts': `
      import { price } from './price.js';
      export { Seat } from './seat.js';
      export const cost = price(2);`,
    'again.ts': `export type { Seat } from './seat.js';`,
    'price.ts': `
      export interface Price { amount: number }
      export const price = (amount: number): Price => ({ amount });`,
    'seat.ts': `
      export class Seat {
        #taken = false;
        private note = '';
        /** @internal */
        cell = 0;
        /** Takes it. */
        take(name?: string) { return (this.#taken = true); }
      }`,
  };
  let surface;

  before(() => {
    surface = surfaceOf(files);
  });

  it('has the signatures and the types that they reach, and nothing private', () => {
    expect(surface.split('\n')).to.eql([
      'shop',
      '  class Seat {',
      '    take(name?: string): boolean;',
      '  }',
      '  const cost: Price;',
      'shop/seat',
      '  type Seat, as in shop',
      'Reached through the exports',
      '  interface Price {',
      '    amount: number;',
      '  }',
    ]);
  });

  it('is the same in another folder, with other file names, comments and bodies', () => {
    const moved = {
      ...files,
      'index.ts': files['index.ts'].replace('./price', './money'),
      'money.ts': files['price.ts'],
      'seat.ts': files['seat.ts'].replace('Takes it.', 'Books it.').replace('= true', '= !!name'),
    };
    expect(surfaceOf(moved)).to.equal(surface);
  });

  it('differs when a type that is not exported changes', () => {
    const changed = surfaceOf({ ...files, 'price.ts': files['price.ts'].replace('amount:', 'amount?:') });
    expect(difference(surface, changed).split('\n')).to.eql([
      '  Reached through the exports',
      '    interface Price {',
      '-     amount: number;',
      '+     amount?: number;',
    ]);
  });
});

describe('the surface of elements', () => {
  it('has what is public, without descriptions', () => {
    const number = { text: 'number' };
    const element = {
      tagName: 'seat-counter',
      attributes: [{ name: 'seats', type: number, default: '0', description: 'How many.' }],
      members: [
        { kind: 'field', name: 'free', type: number, readonly: true },
        { kind: 'field', name: 'cache', privacy: 'protected' },
        { kind: 'method', name: 'add', parameters: [{ name: 'count', type: number, optional: true }] },
      ],
      events: [{ name: 'full', type: { text: 'Event' } }],
      slots: [{ name: '' }],
      cssParts: [{ name: 'count' }],
      cssStates: [{ name: 'full' }],
      cssProperties: [{ name: '--ko-radius', default: '4px' }],
    };
    const sections = describeElements({ modules: [{ declarations: [{ name: 'Base' }, element] }] });
    expect(sections.join('\n').split('\n')).to.eql([
      '<seat-counter>',
      '  attribute seats: number = 0',
      '  method add(count?: number)',
      '  property free: number (read-only)',
      '  event full: Event',
      '  slot (default)',
      '  part count',
      '  state full',
      '  token --ko-radius',
    ]);
  });

  it('has each token of a stylesheet once', () => {
    const css = ':root { --ko-b: var(--ko-c); --ko-a: 0 } .dark { --ko-a: 1 }';
    expect(describeTokens('theme', css)).to.equal('theme\n  token --ko-a\n  token --ko-b');
  });
});

describe('the difference between surfaces', () => {
  it('is empty for the same lines, whatever they end in', () => {
    expect(difference('a\r\n  x\r\n', 'a\n  x\n')).to.equal('');
  });

  it('shows a line that has gone from one section to another', () => {
    expect(difference('a\n  x\nb\nc\n  y', 'a\nb\n  x\nc\n  y')).to.equal('  a\n-   x\n  b\n+   x');
  });

  it('shows the loss of one of two equal lines', () => {
    expect(difference('a\n  x\n  x', 'a\n  x')).to.equal('  a\n-   x');
  });

  it('shows a change of order', () => {
    expect(difference('a\n  x\n  y', 'a\n  y\n  x')).to.equal('  a\n-   x\n+   y');
  });
});
