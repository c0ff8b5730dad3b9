import { createRequire } from 'node:module';
import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import ko, * as named from '../../../src/ko/index.js';

const require = createRequire(import.meta.url);
const knockout = require('knockout');
const debug = require('knockout/build/output/knockout-latest.debug.js');

/** What Knockout's debug build has and we do not, with the reason. */
const LEFT_OUT = {
  // It serves jQuery.tmpl, which compiles its templates with eval.
  '': ['jqueryTmplTemplateEngine'],
  // These are the steps of Knockout's way of passing a change on. Our graph takes other steps.
  'subscribable.fn.': [
    'getVersion',
    'hasChanged',
    'updateVersion',
    'limit',
    'hasSubscriptionsForEvent',
    'isDifferent',
  ],
  'dependentObservable.fn.': [
    'addDependencyTracking',
    'evaluateImmediate',
    'evaluateImmediate_CallReadThenEndDependencyDetection',
    'evaluateImmediate_CallReadWithDependencyDetection',
    'evaluatePossiblyAsync',
    'hasAncestorDependency',
    'haveDependenciesChanged',
    'limit',
    'markDirty',
    'respondToChange',
    'subscribeToDependency',
  ],
  // An option's value is not kept in `domData`. `selectExtensions.readValue` gives it.
  'bindingHandlers.options.': ['optionValueDomDataKey'],
  // The count is private, so that no name is given twice.
  'bindingHandlers.uniqueName.': ['currentIndex'],
  // It is undefined, and each source has its own.
  'templateSources.anonymousTemplate.prototype.': ['domElement'],
};

/** The paths of the members of `theirs`, and of its prototypes, that `ours` lacks or has with another type. */
function missing(theirs, ours, path = '', seen = new Set()) {
  if (Object(theirs) !== theirs || Array.isArray(theirs) || seen.has(theirs)) return [];
  seen.add(theirs);
  const keys = Object.keys(theirs).filter((key) => key !== 'constructor');
  if (typeof theirs === 'function' && Object.keys(theirs.prototype ?? {}).length) keys.push('prototype');
  return keys.flatMap((key) => {
    if (!(key in ours) || typeof ours[key] !== typeof theirs[key]) return [path + key];
    return missing(theirs[key], ours[key], `${path}${key}.`, seen);
  });
}

describe('knockon/ko in Node', () => {
  it("has every member of Knockout's debug build, but for those that are listed", () => {
    const listed = Object.entries(LEFT_OUT).flatMap(([path, keys]) => keys.map((key) => path + key));
    expect(missing(debug, ko)).to.have.members(listed);
    expect(ko.version).to.equal(knockout.version);
  });

  it('exports each member by name too, but for those that are private or only work on the object', () => {
    expect(Object.keys(ko).filter((key) => !(key in named) || named[key] !== ko[key])).to.have.members([
      'onError',
      '__tr_ambtns',
      'exportProperty',
      'exportSymbol',
      'renderTemplateForEach',
      'storedBindingContextForNode',
      'subscription',
      'templateRewriting',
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

  it('lets a binding put itself before selectedOptions, as older versions of Knockout do', () => {
    expect(ko.bindingHandlers.selectedOptions.after).to.be.an('array');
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
    expect(ko.utils.compareArrays({}, [1])).to.eql([{ status: 'added', value: 1, index: 0 }]);
    same([NaN, 0, '1'], [NaN, -0, 1]);
  });
});

describe('expressionRewriting', () => {
  const TEXTS = [
    '',
    '{a: 1}',
    ':a',
    ':a: 1, b: :c',
    ',a,,b: 1,',
    '{,}',
    'a: 1, // last\n',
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
