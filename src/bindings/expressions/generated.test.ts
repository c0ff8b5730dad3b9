import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { expectAsEngine } from '../../../test/support/javascript-engine.js';
import { compile, splitBindings } from './index.js';

const RUNS = { seed: 3, numRuns: Number(process.env.FUZZ_RUNS ?? 1500) };

const oneOf = (words) => fc.constantFrom(...words.split(' '));
const form = (strings, ...parts) =>
  fc.tuple(...parts).map((values) => String.raw({ raw: strings }, ...values));

const atom = oneOf(
  `0 1 2.5 1e2 0x1f 1_0 'a' "2" '' true false null undefined NaN a b n o.p list missing /x/g`,
);
const place = oneOf('a b n o.p o.q.p o.z list[0] list[a] n.p');
const operator = oneOf('+ - * / % ** < > <= >= == != === !== & | ^ << >> >>> && || ?? in');
const assigner = oneOf('= += -= *= **= %= |= >>>= &&= ||= ??=');

const { value, statement } = fc.letrec((tie) => {
  const [v, s] = [tie('value'), tie('statement')];
  const local = oneOf('x y');
  const end = fc.constantFrom(';', ';', '\n;');
  return {
    value: fc.oneof(
      { maxDepth: 4 },
      atom,
      form`${v} ${operator} ${v}`,
      form`${v} ${operator} ${v} ${operator} ${v}`,
      form`(${v})`,
      form`log(${v})`,
      form`${oneOf('! - + ~ typeof void')} ${v}`,
      form`${v} ? ${v} : ${v}`,
      form`(${place} ${assigner} ${v})`,
      form`${place}${oneOf('++ --')}`,
      form`${oneOf('++ --')} ${place}`,
      form`delete ${oneOf('o.p o.z list[0] n.p n?.p')}`,
      form`[${v}, , ...[${v}]]`,
      form`({ p: ${v}, [${v}]: 1, a, ...${v} })`,
      form`(${v})${oneOf('.p ?.p ?.q.p ?.[0] .length ?.m(1) ?.z?.()')}`,
      form`o.m(${v}, ${v})`,
      form`\`<\${${v}}>\``,
      form`((x, y = ${v}) => [x, y])(${v})`,
      form`(${v}, ${v})`,
    ),
    statement: fc.oneof(
      { maxDepth: 4 },
      form`log(${fc.oneof(local, atom)})${end}`,
      form`${local} ${assigner} ${atom}${end}`,
      form`var ${local} = ${v}${end}`,
      form`{ ${oneOf('let const')} ${local} = ${fc.oneof(local, atom)}; ${s} ${s} }`,
      form`{ ${s} let ${local}; }`,
      form`if (${v}) ${s} else ${s}`,
      form`for (let i = 0; i < 2; i++) { log(i); ${s} ${s} }`,
      form`for (${oneOf('var let const')} ${local} ${oneOf('in of')} [4, 5]) ${s}`,
      form`do { ${s} ${s} } while (log(0));`,
      form`switch (${atom}) { case 1: ${s} default: ${s} case 2: ${s} }`,
      form`try { ${s} } catch (e) { log(e?.name); ${s} } finally { ${s} }`,
      form`${oneOf('return throw')} ${atom};`,
      fc.constantFrom('break;', 'continue;', 'break outer;', 'continue outer;'),
    ),
  };
});

describe('generated expressions', () => {
  it('evaluate as in the JavaScript engine', () => {
    fc.assert(
      fc.property(value, (source) => void expectAsEngine(source)),
      RUNS,
    );
  });

  it('run statements as the JavaScript engine does', () => {
    const program = form`(function (x, y) { outer: for (var k of [1, 2]) { ${statement} ${statement} } return [x, y] })(1)`;
    fc.assert(
      fc.property(program, (source) => void expectAsEngine(source)),
      RUNS,
    );
  });

  it('come out of a list of bindings whole', () => {
    fc.assert(
      fc.property(value, value, (first, second) => {
        const pairs = splitBindings(`one: ${first}, two: ${second}`);
        expect(pairs.map((pair) => pair.value)).to.deep.equal([first, second]);
      }),
      { ...RUNS, numRuns: RUNS.numRuns / 5 },
    );
  });
});

describe('any text', () => {
  const piece = fc.oneof(
    oneOf('( ) [ ] { } , : ; . ... ?. ? = => + ++ / /* */ // ` ${ \' " \\ “ 1 0x 1n a b'),
    oneOf('function return var let for of in if else new get async class case switch try catch break'),
    fc.constantFrom(' ', '\n', '\ufeff'),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  const noise = fc.array(piece, { maxLength: 8 }).map((pieces) => pieces.join(''));
  const damaged = fc
    .tuple(fc.oneof(value, form`function () { ${statement} }`), fc.nat(60), fc.nat(9), noise)
    .map(([source, at, length, insert]) => source.slice(0, at) + insert + source.slice(at + length));

  for (const parse of [compile, splitBindings]) {
    it(`is taken by ${parse.name}, or refused with a position`, () => {
      fc.assert(
        fc.property(fc.oneof(noise, damaged), (source) => {
          try {
            parse(source);
          } catch (error) {
            expect(error).to.be.instanceOf(SyntaxError);
            expect(error.position).to.be.within(0, source.length);
          }
        }),
        RUNS,
      );
    });
  }
});
