import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { changesSince, judge } from '../../scripts/manifest/surface/release/changes.mjs';
import { root } from '../../scripts/project.mjs';

const section = (title, ...lines) => [title, ...lines.map((line) => `  ${line}`)].join('\n') + '\n\n';
const shop = (...lines) => section('shop', ...lines);
const reached = (...lines) => section('Reached through the exports', ...lines);
const tag = (...lines) => section('<seat-map>', ...lines);

const LIT = 'export declare class LitElement { /** Draws. */ protected update(_changed: Changes): void; }';
const TAKES_SEAT = 'function book(seat: Seat): void;';
const wrapper = (names, events) =>
  shop(`const Seat: (props: Props<SeatElement, ${names}, ${events}>) => Node;`) +
  reached('type Props<Element, Names, Events> = Pick<Element, Names> & Partial<Events>;');

const ADDITIONS = {
  'a new export and a new entry point': [
    shop('const a: 1;'),
    shop('const a: 1;', 'const b: 2;') + section('shop/c', 'const c: 3;'),
  ],
  'a new name in a union': [shop(`type Size = 's' | 'm';`), shop(`type Size = 's' | 'l' | 'm';`)],
  'a reordered union': [shop(`type A = 's' | null | 'm';`), shop('type A = null | "m" | "s";')],
  "a tag's new property and event": [
    wrapper(`'a'`, '{ x: Event; }'),
    wrapper(`'b' | 'a'`, '{ y: Event; x: Event; }'),
  ],
  "a tag's first property and event": [wrapper('never', 'object'), wrapper(`'a'`, '{ x: Event; }')],
  'a new optional parameter': [
    shop('function f(a: string): void;'),
    shop('function f(a: string, b?: number, ...c: 1[]): void;'),
  ],
  'a renamed parameter': [shop('function f(a: string): void;'), shop('function f(text: string): void;')],
  'a new type parameter with a default': [shop('interface A {}'), shop('interface A<T = unknown> {}')],
  'a new overload': [shop('function f(a: 1): 1;'), shop('function f(a: 2): 2;', 'function f(a: 1): 1;')],
  'a new optional member': [
    shop('interface Seat { a: 1; }', TAKES_SEAT),
    shop('interface Seat { b?: 2; a: 1; }', TAKES_SEAT),
  ],
  'a new option inside a line': [
    shop('function f(o: { a?: 1 }): void;'),
    shop('function f(o: { a?: 1; b?: 2 }): void;'),
  ],
  'a new member of what programs only receive': [
    shop('interface Seat { a: 1; }', 'function on(f: (seat: Seat) => void): void;'),
    shop('interface Seat { a: 1; b: 2; }', 'function on(f: (seat: Seat) => void): void;'),
  ],
  'a new member of a class': [shop('class Seat {}', TAKES_SEAT), shop('class Seat { a: 1; }', TAKES_SEAT)],
  'the parts of an interface, joined': [
    shop('interface A { a?: 1; }', 'interface A { b?: 2; }'),
    shop('interface A { b?: 2; a?: 1; }'),
  ],
  'a member that is now inherited': [
    shop('class A extends B { static p: P; }', 'class B extends C {}', 'class C {}'),
    shop('class A extends B {}', 'class B extends C {}', 'class C { static p: P; }'),
  ],
  'a member that is now inherited from a dependency': [
    shop('class A extends LitElement { protected update(changed: Changes): void; }'),
    shop('class A extends LitElement {}'),
  ],
  'a new base in between': [
    shop('class A extends C {}', 'class C {}'),
    shop('class A extends B {}', 'class C {}') + reached('class B extends C {}'),
  ],
  'a hidden base that is folded in': [
    shop('class A extends B {}') + reached('class B { b: 1; }'),
    shop('class A { b: 1; }'),
  ],
  'a hidden type with a new name': [
    shop('const a: Old;') + reached('type Old = Old[] | 1;'),
    shop('const a: New;') + reached('type New = New[] | 1;'),
  ],
  'a hidden type that is now exported': [
    shop('const a: A;') + reached('type A = 1;'),
    shop('type A = 1;', 'const a: A;'),
  ],
  'a class that was only a type': [shop('type A:', '  class A {}'), shop('class A {}')],
  'a signature that is written under another entry point': [
    section('shop/b', 'const b: 1;'),
    shop('const b: 1;') + section('shop/b', 'b, as in shop'),
  ],
  'more on a tag': [
    tag(
      `attribute size: 's' | 'm' = 'm'`,
      'method add(count = 1): void',
      'event pick: CustomEvent<{ a: 1 }>',
    ),
    tag(
      `attribute size: 'l' | 'm' | 's' = 'm'`,
      'method add(count = 1, at?: number): void',
      'event pick: CustomEvent<{ a: 1, b: 2 }>',
      'slot end',
    ),
  ],
};

const BREAKS = {
  'a lost export': [shop('const a: 1;', 'const b: 2;'), shop('const a: 1;')],
  'a lost entry point': [shop('const a: 1;') + section('shop/a', 'a, as in shop'), shop('const a: 1;')],
  'a lost subpath': [
    section('package.json exports', '.', './a'),
    section('package.json exports', '.', './ab'),
  ],
  'a class that is now only a type': [shop('class A {}'), shop('type A:', '  class A {}')],
  'a lost name in a union': [wrapper(`'a' | 'b'`, 'object'), wrapper(`'a' | 'c'`, 'object')],
  "a tag's lost event": [wrapper(`'a'`, '{ x: Event; }'), wrapper(`'a'`, 'object')],
  'a result that may now be null': [
    shop(`function f(): 'a' | 'b';`),
    shop(`function f(): 'a' | 'b' | null;`),
  ],
  'a number that may now be a word': [shop('const a: number;'), shop(`const a: number | 'auto';`)],
  'one more omitted key': [shop(`type A = Omit<B, 'a'>;`), shop(`type A = Omit<B, 'a' | 'b'>;`)],
  'another condition': [
    shop(`type A<T> = T extends 'a' ? 1 : 2;`),
    shop(`type A<T> = T extends 'a' | 'b' ? 1 : 2;`),
  ],
  'another operator': [shop('type A = readonly B[];'), shop('type A = keyof B[];')],
  'a new required parameter': [shop('function f(): void;'), shop('function f(a: 1): void;')],
  'a lost parameter': [shop('function f(a?: 1): void;'), shop('function f(): void;')],
  'a parameter that is now required': [shop('function f(a?: 1): void;'), shop('function f(a: 1): void;')],
  'an optional parameter before the others': [
    shop('function f(a?: 1): void;'),
    shop('function f(b?: 2, a?: 1): void;'),
  ],
  'a new type parameter with no default': [shop('interface A {}'), shop('interface A<T> {}')],
  'reordered overloads': [
    shop('function f(a: 1): 1;', 'function f(a: number): 2;'),
    shop('function f(a: number): 2;', 'function f(a: 1): 1;'),
  ],
  'a new required member of what programs supply': [
    shop('interface Seat { a: 1; }', TAKES_SEAT),
    shop('interface Seat { a: 1; b: 2; }', TAKES_SEAT),
  ],
  'a required member from a new base': [
    shop('interface Seat {}', TAKES_SEAT),
    shop('interface Seat extends B {}', TAKES_SEAT) + reached('interface B { b: 2; }'),
  ],
  'a new required option inside a line': [
    shop('function f(o: Array<{ a: 1 }>): void;'),
    shop('function f(o: Array<{ a: 1; b: 2 }>): void;'),
  ],
  'a new abstract member': [shop('abstract class A {}'), shop('abstract class A { abstract f(): void; }')],
  'a new constructor with a parameter': [shop('class A {}'), shop('class A { constructor(a: 1); }')],
  'a member that is now read-only': [shop('class A { a: 1; }'), shop('class A { readonly a: 1; }')],
  'a member that is now protected': [
    shop('class A { f(): void; }'),
    shop('class A { protected f(): void; }'),
  ],
  'a member that is no longer static': [shop('class A { static a: 1; }'), shop('class A { a: 1; }')],
  'a lost setter': [shop('class A { get a(): 1; set a(a: 1); }'), shop('class A { get a(): 1; }')],
  'a member that is inherited with another type': [
    shop('class A extends B { p: 1; }', 'class B { p: number; }'),
    shop('class A extends B {}', 'class B { p: number; }'),
  ],
  'a member that only an interface still has': [
    shop('class A implements B { p?: 1; }', 'interface B { p?: 1; }'),
    shop('class A implements B {}', 'interface B { p?: 1; }'),
  ],
  'a lost base': [shop('class A extends B {}', 'class B {}'), shop('class A {}', 'class B {}')],
  'a member that went with a hidden base': [
    shop('class A extends B {}') + reached('class B { b: 1; }'),
    shop('class A {}'),
  ],
  'a changed hidden type': [
    shop('const a: A;') + reached('type A = 1;'),
    shop('const a: A;') + reached('type A = 2;'),
  ],
  'a hidden type that changed with its name': [
    shop('const a: A;') + reached('type A = 1;'),
    shop('const a: B;') + reached('type B = 2;'),
  ],
  'a lost member of a namespace': [
    shop('namespace a { type B = 1; type C = 2; }'),
    shop('namespace a { type B = 1; }'),
  ],
  'a signature that changed on its way to another entry point': [
    section('shop/b', 'const b: 1;'),
    shop('const b: 2;') + section('shop/b', 'b, as in shop'),
  ],
  'a lost tag': [shop('const a: 1;') + tag(), shop('const a: 1;')],
  'a lost slot': [tag('slot (default)', 'slot end'), tag('slot end')],
  'a part that is now a state': [tag('part open'), tag('state open')],
  'a lost token': [section('theme.css', 'token --ko-a'), section('theme.css', 'token --ko-ab')],
  'another default': [tag(`attribute size: 's' | 'm' = 'm'`), tag(`attribute size: 's' | 'm' = 's'`)],
  'a property that no longer reflects': [
    tag('property open: boolean (reflects)'),
    tag('property open: boolean'),
  ],
};

describe('the surface, against that of the last release', () => {
  for (const [title, [release, current]] of Object.entries(ADDITIONS))
    it(`allows ${title}`, () => expect(changesSince(release, current, LIT)).to.eql([]));

  for (const [title, [release, current]] of Object.entries(BREAKS)) {
    it(`refuses ${title}`, () => {
      expect(changesSince(release, release, LIT)).to.eql([]);
      expect(changesSince(release, current, LIT)).to.have.lengthOf(1);
    });
  }

  it('names the innermost member, and where it is', () => {
    const ko = (...members) =>
      shop('const ko: {', '  utils: {', ...members.map((each) => `    ${each}`), '  };', '};');
    expect(changesSince(ko('a: 1;', 'b: 2;'), ko('a: 3;'))).to.eql([
      { in: 'shop > ko > utils', was: 'a: 1;', now: 'a: 3;' },
      { in: 'shop > ko > utils', was: 'b: 2;', now: null },
    ]);
  });

  it('finds no change in the real release, and finds a member that is taken out of it', () => {
    const release = readFileSync(join(root, 'scripts/manifest/surface/release/surface.txt'), 'utf8');
    expect(changesSince(release, release)).to.eql([]);
    expect(changesSince(release, release.replace('    valueWillMutate(): void;\n', ''))).to.eql([
      { in: 'knockon > Observable', was: 'valueWillMutate(): void;', now: null },
    ]);
  });
});

describe('the list of accepted changes', () => {
  const change = { in: 'shop', was: 'a: 1', now: 'a: number' };
  const entry = { ...change, reason: 'Nothing reads it.' };

  it('accepts a change with a reason', () => {
    expect(judge([change], [entry])).to.eql({ breaking: [], stale: [] });
  });

  it('accepts none without a reason', () => {
    for (const reason of [undefined, ' '])
      expect(judge([change], [{ ...change, reason }]).breaking).to.eql([change]);
  });

  it('does not accept a further change of the same line, or the same change elsewhere', () => {
    for (const other of [
      { ...change, now: 'a: string' },
      { ...change, in: 'shop/b' },
    ])
      expect(judge([other], [entry])).to.eql({ breaking: [other], stale: [entry] });
  });

  it('reports an entry that matches nothing', () => {
    expect(judge([], [entry])).to.eql({ breaking: [], stale: [entry] });
  });
});
