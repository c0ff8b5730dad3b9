import { describe, it } from 'node:test';
import { expect } from 'chai';
import { evaluate, expectAsEngine } from '../../../test/support/javascript-engine.js';

const lines = (text) => text.trim().split(/\n\s*/);
const body = (source) => `(function () { ${source.replaceAll('⏎', '\n')} })()`;

const EXPRESSIONS = lines(String.raw`
  [0b11, 0o17, 017, 089, .5, 5., 1_000.0_1, 1e-3, 10n ** 20n, 0xffn, 1..toFixed(1), a?.5:1]
  ['\n\t\0\x41\u0041\u{1F600}\q\101', "'", '\'']
  [/[/]\/,/gi.source, a / 2 / 1, (a) / 2 / 1, list[0] / 2 / 1, a++ / 2 / 1, o.in / 2 / 1, typeof /a/]
  { if: 1, class: 2, 'a-b': 3, 1e3: 4, get: 5, set() {}, async: 6, a }.class
  { get x() { return this.y }, set x(v) { this.y = v * 2 }, m(v) { this.x = v; return this.x } }.m(2)
  [n?.a.b.c, n?.[log(1)], n?.(log(2)), (o?.m)(), o.m?.(1), (o.m)(), (0, o.m)(), delete n?.a, n?.a.name]
  (n?.a).b
  [new Date(0).getTime(), new Array, new (function (x) { this.x = x })(3).x, new Array(...list)]
  new (() => 1)
  [((a, b = 1, c) => 0).length, function (a, ...b) {}.length, function named() {}.name]
  (function f(x) { return x ? x * f(x - 1) : 1 })(5)
  (function () { return [arguments.length, (() => arguments[1])(), Array.isArray(arguments)] })(1, 2)
  (function () { return typeof this }).call(1)
  (({ p, q: { p: z }, w = 4, ...rest }, [x, , ...y]) => [p, z, w, rest, x, y])({ ...o, k: 1 }, list)
  ([a, o.p = 7, ...list] = 'a', { p: b, a = 9, ['q']: n } = o)
  [list[0], list[1]] = [list[1], list[0]]
  [o.m(...list, 4), o.m(1, 2, 3), Math.max.apply(null, list)]
  [log.constructor.name, log?.constructor.name, log instanceof log.constructor, log.constructor === o.m.constructor]
  (Object.freeze(o).p = 3, b.length = 0, b.z = 1, o.p)
  a /* one */ + // two
  a(log(1))
  -a ** 2
  a ?? b || n
  a + 1 = 2
  n?.a = 1
  a.[0]
  (...x, y) => 1
  1a
  '\u12'
  /(/
`);

const BODIES = lines(String.raw`
  return f(); function f() { return typeof v } var v = 1
  var made = []; for (let i = 0; i < 3; i++) made.push(() => i); return made.map((f) => f())
  var made = []; for (var i = 0; i < 3; i++) made.push(() => i); return made.map((f) => f())
  var x = 1⏎var y = x⏎++x⏎return [x, y]
  return⏎1
  if (a) /x/.test(b) && log(1); {} /x/.test(b) && log(2)
  if (a) { function f() { return 1 } } return f()
  for (o.p in list); for (const [k, v] of Object.entries(o)) log(k + v)
  var i = 0; while (true) { if (++i > 3) break; if (i % 2) continue; log(i) }
  done: { log(1); break done; log(2) }
  try { throw o } catch ({ p }) { return p }
  try { throw 1 } catch (e) { var e = 2 } return e
  try { missing } catch { return 1 }
  const x = 1; x++
  x; let x
  let x; var x
  const x
  var x = 1 var y
  break
  for (;;) (function () { continue })
`);

describe('the grammar', () => {
  for (const source of EXPRESSIONS) it(source, () => expectAsEngine(source));
  for (const source of BODIES) it(source, () => expectAsEngine(body(source)));

  it('has templates, nested and tagged', () => {
    expectAsEngine('`a${`b${{ a }.a}`}\\n$ {}\r\n${/}/.source}`');
    expectAsEngine('[o.m`a${1}\\u`, String.raw`\\n${a}`]');
  });

  it('takes nothing, or a final semicolon, as Knockout does', () => {
    expect([evaluate(''), evaluate('1;')]).to.deep.equal([undefined, 1]);
  });

  it('takes odd spaces and names in any script', () => {
    expect(evaluate('\ufeffgröße\u00a0+\r\n名前', { größe: 1, 名前: 2 })).to.equal(3);
  });

  for (const [source, message, position] of [
    ['a +', 'Unexpected end of input', 3],
    ['a b', "Unexpected token 'b'", 2],
    ['a + “b”', 'curly quote “', 4],
    ["a + 'b", 'never closed', 4],
    ['class {}', 'cannot be used in a binding', 0],
    ['async () => 1', 'Async functions', 0],
    ['async function () {}', 'Async functions', 0],
    ['function* () {}', 'Generators', 8],
    ['1 + nope', 'nope is not defined', 4],
    ['1 + Math.nope(2)', 'Math.nope is not a function', 4],
  ]) {
    it(`explains ${source}`, () => {
      expect(() => evaluate(source))
        .to.throw(message)
        .with.property('position', position);
    });
  }

  it('refuses what is too long or too deep', () => {
    expect(() => evaluate(' '.repeat(100_001))).to.throw(SyntaxError, 'too long');
    const runs = ['(', '[', '`${', '!', 'a=', 'a=>', 'new ', '1+', '1**', 'a.', '1,', 'a?1:'];
    for (const source of [...runs.map((run) => `${run.repeat(5000)}a`), body('if(a)'.repeat(5000))]) {
      expect(() => evaluate(source), source.slice(0, 20)).to.throw(SyntaxError, 'nested too deeply');
    }
  });

  it('takes what is within the limits', () => {
    expect(evaluate(`${'('.repeat(100)}1${')'.repeat(100)}`)).to.equal(1);
    expect(evaluate(`${'1+'.repeat(900)}1`)).to.equal(901);
    expect(evaluate(`[${'1+1,'.repeat(20_000)}]`)).to.have.length(20_000);
  });
});
