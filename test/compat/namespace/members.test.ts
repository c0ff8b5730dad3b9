import { createRequire } from 'node:module';
import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import ko, * as named from '../../../src/ko/index.js';

const require = createRequire(import.meta.url);
const knockout = require('knockout');
const debug = require('knockout/build/output/knockout-latest.debug.js');

const LEFT_OUT = [
  // The minifier happens to spare this name, and not that of `begin`, without which it is of no use.
  'computedContext.end',
  // With this mark, Knockout would throw at the sight of one of our observables, taking it for a broken one.
  'observable.fn.__ko_proto__',
  'computed.fn.__ko_proto__',
  // This serves jQuery.tmpl, which compiles its templates with eval.
  'jqueryTmplTemplateEngine',
];

/** Members that only bind to a DOM, and whose shape has tests of its own. */
const OPAQUE = /^bindingHandlers\.\w+$|loaders$|fieldsIncludedWithJsonPost$/;

/** A member is public if the minified build has it under the same name as the debug build. */
function missing(minified, full, ours, path = '', seen = new Set()) {
  if (Object(minified) !== minified || seen.has(minified) || OPAQUE.test(path)) return [];
  seen.add(minified);
  const keys = Object.keys(minified).filter((key) => key in full && key !== 'constructor');
  if (typeof minified === 'function' && Object.keys(minified.prototype ?? {}).length) keys.push('prototype');
  return keys.flatMap((key) => {
    const name = path ? `${path}.${key}` : key;
    if (!(key in ours) || typeof ours[key] !== typeof minified[key]) return [name];
    return missing(minified[key], full[key], ours[key], name, seen);
  });
}

describe('knockon/ko in Node', () => {
  it('has every public member of Knockout', () => {
    expect(missing(knockout, debug, ko)).to.have.members(LEFT_OUT);
    expect(ko.version).to.equal(knockout.version);
  });

  it('exports each member by name too, but for two that only work on the object', () => {
    expect(Object.keys(ko).filter((key) => !(key in named) || named[key] !== ko[key])).to.have.members([
      'onError',
      '__tr_ambtns',
    ]);
  });

  it('lets plugins replace any member', () => {
    for (const object of [
      ko,
      ko.utils,
      ko.components,
      ko.expressionRewriting,
      ko.tasks,
      ko.virtualElements,
    ]) {
      const fixed = Object.entries(Object.getOwnPropertyDescriptors(object)).filter(
        ([, { writable, set }]) => !writable && !set,
      );
      expect(fixed).to.eql([]);
    }
  });

  it('does not let parsed JSON replace a prototype through extend', () => {
    expect(ko.utils.extend({}, JSON.parse('{ "__proto__": { "admin": true } }')).admin).to.equal(undefined);
  });

  it("has the helpers of Knockout's debug build", () => {
    const CALLS = {
      stringTrim: [' a '],
      stringStartsWith: [null, 'a'],
      makeArray: ['ab'],
      tagNameLower: [{ tagName: 'P' }],
    };
    for (const [name, args] of Object.entries(CALLS))
      expect(ko.utils[name](...args)).to.eql(debug.utils[name](...args));
    const source = ko.observable(1);
    expect(ko.computed(() => ko.dependencyDetection.ignore(source)).isActive()).to.be.false;
  });
});

describe('compareArrays', () => {
  const OPTIONS = [undefined, true, false, { sparse: true }, { sparse: true, dontLimitMoves: true }];
  const same = (...args) =>
    expect(ko.utils.compareArrays(...args)).to.eql(knockout.utils.compareArrays(...args));

  for (const [kinds, maxLength] of [
    [3, 8],
    [12, 12],
    [150, 90],
  ]) {
    it(`gives Knockout's script for up to ${maxLength} items of ${kinds} kinds`, () => {
      const items = fc.array(fc.nat(kinds - 1), { maxLength, size: 'max' });
      fc.assert(
        fc.property(items, items, fc.constantFrom(...OPTIONS), (...args) => void same(...args)),
        { seed: 3, numRuns: 1000 },
      );
    });
  }

  it('takes nothing for an empty array, and compares strictly', () => {
    same(null, [1]);
    same([1], undefined);
    same([NaN, 0, '1'], [NaN, -0, 1]);
  });
});

describe('expressionRewriting', () => {
  const TEXTS = [
    '',
    '{a: 1}',
    'a: 1 + 2, b: { x : 1, y: [1, 2] }, c',
    `"a b": f( 1 , 2 ) , 'c' : x ? y : z`,
    'a:, "b"',
    'a: function (x) {\n return x / 2; }',
    'a: /,/g, b: `a ${ b }` // c\n, d: /* e */ 3',
    `a: typeof (x), b: x in (y), c: "a, b" + 'c: d' + e`,
    'value: x.y, checked: f().z, hasFocus: a + b.c, textInput: q["[0]"][ 1 ], selectedOptions: true',
    'value: b . c, checked: [1], textinput: w, hasfocus: f()',
  ];

  for (const text of TEXTS) {
    it(`reads and rewrites ${JSON.stringify(text)} as Knockout does`, () => {
      const results = ({ expressionRewriting: { parseObjectLiteral, preProcessBindings } }) => [
        parseObjectLiteral(text),
        preProcessBindings(parseObjectLiteral(text)),
        ...[null, { valueAccessors: true }, { bindingParams: true }].map((options) =>
          preProcessBindings(text, options ?? undefined),
        ),
      ];
      expect(results(ko)).to.eql(results(knockout));
    });
  }

  it('refuses the same templates for rewriting', () => {
    for (const value of ["'id'", 'name', '{ name: x }', '{ data: x }', '{ name }', 'a ? b : c']) {
      const [ours, theirs] = [ko, knockout].map((each) =>
        each.expressionRewriting.bindingRewriteValidators.template(value),
      );
      expect(ours, value).to.equal(theirs);
    }
  });
});
