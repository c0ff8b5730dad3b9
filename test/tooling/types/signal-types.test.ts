import { before, describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import ts from 'typescript';

const INFERRED = {
  'observable(1)': 'Observable<number>',
  'observable<string>()': 'Observable<string | undefined>',
  'observable(1)()': 'number',
  'observable(1).extend({ rateLimit: 5 })': 'Observable<number>',
  '({ age: observable(1) }).age(2)': '{ age: Observable<number>; }',
  "observableArray(['a'])": 'ObservableArray<string>',
  "observableArray(['a']).remove((item) => item.length)": 'string[]',
  "computed(() => 'a'.length)": 'Computed<number>',
  'computed(function () { return this.size; }, { size: 1 })': 'Computed<number>',
  "pureComputed({ read: () => 'a'.length })": 'Computed<number>',
  "computed({ read: () => 'a'.length, write(value) { value.toFixed(); } })":
    'WritableComputed<number, number>',
  "computed({ read: () => 'a'.length, write(_: string) {} })": 'WritableComputed<number, string>',
  'unwrap(maybe)': 'number',
  'isObservable(maybe) ? maybe() : maybe': 'number',
  'isComputed(maybe) ? maybe() : 0': 'number',
  'isObservableArray(list) ? list.pop() : 0': 'number | undefined',
  'isWritableObservable(maybe) ? maybe() : 0': 'number',
  'toJS({ rows: observableArray([{ at: observable(new Date()) }]) })': '{ rows: { at: Date; }[]; }',
  'toJS({ file: observable<Blob | null>(null) }).file?.size': 'number | undefined',
  'when(observable<string | null>(null))': 'Promise<string>',
  "batch(() => 'a'.length)": 'number',
  "observableArray([1]).subscribe((changes) => changes[0].value.toFixed(), null, 'arrayChange')":
    'Disposable',
  'observable(1).subscribe(function (value) { this.push(value); }, [0])': 'Disposable',
};

const REFUSED = [
  "observable(1)('a')",
  'computed(() => 1)(2)',
  "observableArray([1]).push('a')",
  'observable(1).subscribe((value: string) => value)',
  'observable(1).extend({ deferred: false })',
];

const EXPRESSIONS = [...Object.keys(INFERRED), ...REFUSED];
const FILE = fileURLToPath(new URL('sample.ts', import.meta.url)).replaceAll('\\', '/');
const SOURCE = `
  import { batch, computed, isComputed, isObservable, isWritableObservable, observable, observableArray,
    isObservableArray, pureComputed, toJS, unwrap, when } from '../../../src/signals/index.js';
  import type { Computed, MaybeObservable, Observable } from '../../../src/signals/index.js';
  declare const list: MaybeObservable<number[]>;
  declare const maybe: MaybeObservable<number>;
  ${EXPRESSIONS.map((expression) => `(${expression});`).join('\n')}`;

/** The type and the errors of each expression. */
function compile() {
  const options = {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts', 'lib.webworker.d.ts'],
    types: [],
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === FILE ? SOURCE : readFile(name));
  const program = ts.createProgram([FILE], options, host);
  const file = program.getSourceFile(FILE);
  const checker = program.getTypeChecker();
  const diagnostics = program.getSemanticDiagnostics(file);
  const results = file.statements.filter(ts.isExpressionStatement).map(({ expression, pos, end }) => ({
    type: checker.typeToString(checker.getTypeAtLocation(expression)),
    errors: diagnostics
      .filter(({ start }) => start >= pos && start < end)
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
  }));
  return new Map(EXPRESSIONS.map((expression, index) => [expression, results[index]]));
}

describe('the types of signals', () => {
  let results;
  before(() => (results = compile()));

  for (const [expression, type] of Object.entries(INFERRED))
    it(`${expression} is ${type}`, () => expect(results.get(expression)).to.eql({ type, errors: [] }));

  for (const expression of REFUSED)
    it(`${expression} is refused`, () => expect(results.get(expression).errors).not.to.be.empty);
});
