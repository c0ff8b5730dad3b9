import { expect } from '@open-wc/testing';
import { computed, observable } from '../../../src/signals/index.js';
import { readField } from './field-path.js';
import { toText } from './to-text.js';

describe('readField', () => {
  it('reads names, paths and indexes', () => {
    const item = { a: { b: 1 }, 'c.d': 2, c: { d: 3 }, tags: ['x'], none: null };
    const paths = ['a.b', 'c.d', 'tags.0', 'tags.length', 'none.x', 'a.b.c', ''];
    expect(paths.map((path) => readField(item, path))).to.eql([
      1,
      2,
      'x',
      1,
      undefined,
      undefined,
      undefined,
    ]);
  });

  it('follows the observables on the way', () => {
    const owner = observable({ name: observable('Ada') });
    const name = computed(() => readField(observable({ owner }), 'owner.name'));
    owner().name('Bo');
    expect(name()).to.equal('Bo');
    owner(null);
    expect(name()).to.be.undefined;
  });

  it("reads a class's getters, and nothing else of a prototype", () => {
    class Person {
      get name() {
        return 'Ada';
      }
      greet() {}
    }
    const item = Object.assign(new Person(), { kind: Person });
    expect(readField(item, 'name')).to.equal('Ada');
    for (const path of [
      '__proto__',
      'constructor',
      'constructor.name',
      'kind.prototype',
      'greet',
      'toString',
    ])
      expect(readField(item, path), path).to.be.undefined;
    expect(readField({ constructor: 'Ferrari' }, 'constructor')).to.equal('Ferrari');
  });
});

describe('toText', () => {
  it('is empty for what has no text', () => {
    expect([null, undefined, {}, Object.create(null), () => 1].map(toText).join('')).to.equal('');
    expect([0, false, ['a', observable('b')], { toString: () => 'c' }].map(toText)).to.eql([
      '0',
      'false',
      'a, b',
      'c',
    ]);
  });
});
