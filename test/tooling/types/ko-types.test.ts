import { join } from 'node:path';
import { describe, it } from 'node:test';
import { expect } from 'chai';
import ts from 'typescript';
import { root } from '../../../scripts/project.mjs';
import ko, * as named from '../../../src/ko/index.js';

const FILES = ['node_modules/knockout/build/types/knockout.d.ts', 'src/ko/types/index.ts'].map((file) =>
  join(root, file),
);

const program = ts.createProgram(FILES, {
  strict: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ESNext,
  types: [],
});
const checker = program.getTypeChecker();
const { Alias, Class, Interface, Module, Type, Value } = ts.SymbolFlags;

/** Every exported symbol by its path, such as `utils.domData.get`. */
function exportsOf(module, prefix = '') {
  return checker.getExportsOfModule(module).flatMap((exported) => {
    const symbol = exported.flags & Alias ? checker.getAliasedSymbol(exported) : exported;
    const path = prefix + exported.name;
    return [[path, symbol], ...(symbol.flags & Module ? exportsOf(symbol, `${path}.`) : [])];
  });
}

const [theirs, ours] = FILES.map(
  (file) => new Map(exportsOf(checker.getSymbolAtLocation(program.getSourceFile(file)))),
);

/** The paths of Knockout's symbols of one kind for which `differs` holds. */
function differing(kind, differs) {
  return [...theirs]
    .filter(
      ([path, symbol]) =>
        symbol.flags & kind && ours.get(path)?.flags & kind && differs(symbol, ours.get(path)),
    )
    .map(([path]) => path);
}

const memberNames = (type) => checker.getPropertiesOfType(type).map(({ name }) => name);
const parametersOf = (symbol) =>
  symbol.declarations.find((node) => node.typeParameters)?.typeParameters ?? [];
const callsOf = (symbol) => checker.getTypeOfSymbol(symbol).getCallSignatures();

const takes = (signature, count) =>
  count >= signature.minArgumentCount &&
  (count <= signature.parameters.length || ts.hasRestParameter(signature.declaration));

describe('the declarations of knockon/ko', () => {
  it('have each of the types and values of Knockout, but for the engine that needs eval', () => {
    const missing = (kind) =>
      [...theirs]
        .filter(([path, { flags }]) => flags & kind && !(ours.get(path)?.flags & kind))
        .map(([path]) => path);
    expect(theirs.size).to.be.above(150);
    // Knockout's file does not mark these two helpers as exports.
    expect(missing(Type)).to.eql(['Flatten', 'AsExtenders']);
    expect(missing(Value)).to.eql(['jqueryTmplTemplateEngine']);
  });

  it('give each type the same parameters and defaults, and only optional ones beyond them', () => {
    const differs = (their, our) => {
      const [expected, actual] = [their, our].map(parametersOf);
      return (
        expected.some(
          (each, index) =>
            !actual[index] || (each.default && each.default.getText() !== actual[index].default?.getText()),
        ) || actual.slice(expected.length).some((each) => !each.default)
      );
    };
    expect(differing(Type, differs)).to.eql([]);
  });

  it('keep each interface one that can be augmented, with all its members', () => {
    const differs = (their, our) => {
      const [expected, actual] = [their, our].map((symbol) =>
        memberNames(checker.getDeclaredTypeOfSymbol(symbol)),
      );
      return (
        their.flags & (Interface | Class) &&
        !(our.flags & (Interface | Class) && expected.every((name) => actual.includes(name)))
      );
    };
    expect(differing(Type, differs)).to.eql([]);
  });

  it('let each function be called with as many arguments and type arguments', () => {
    const isMatched = (their, calls) =>
      [their.minArgumentCount, their.parameters.length].every((count) =>
        calls.some(
          (our) =>
            takes(our, count) && (our.typeParameters?.length ?? 0) >= (their.typeParameters?.length ?? 0),
        ),
      );
    expect(
      differing(Value, (their, our) => !callsOf(their).every((call) => isMatched(call, callsOf(our)))),
    ).to.eql([]);
  });

  it('give each function a type that can stand in for that of Knockout', () => {
    // Knockout's own observables and contexts lack members of ours. test/package compiles code that uses those.
    const isComparable = ({ flags, declarations }) =>
      !(flags & Module) &&
      declarations.every(
        (node) => !/Subscribable|Observable|Computed|Context|Unwrapped|Engine/.test(node.getText()),
      );
    const differs = (their, our) =>
      isComparable(their) &&
      !checker.isTypeAssignableTo(checker.getTypeOfSymbol(our), checker.getTypeOfSymbol(their));
    expect(differing(ts.SymbolFlags.Function, differs)).to.eql([]);
  });

  it('have `any` wherever a property or a result has it in Knockout', () => {
    const isAny = (type) => !!(type.flags & ts.TypeFlags.Any);
    const returnsAny = (symbol) => callsOf(symbol).some((call) => isAny(call.getReturnType()));
    const isStricter = (their, our) =>
      (isAny(checker.getTypeOfSymbol(their)) && !isAny(checker.getTypeOfSymbol(our))) ||
      (returnsAny(their) && !returnsAny(our));
    const hasStricterMember = (their, our) =>
      checker
        .getDeclaredTypeOfSymbol(their)
        .getProperties()
        .some((member) => isStricter(member, checker.getDeclaredTypeOfSymbol(our).getProperty(member.name)));
    expect([...differing(Value, isStricter), ...differing(Interface | Class, hasStricterMember)]).to.eql([]);
  });

  it('declare no value or method that is missing at run time', () => {
    const valueAt = (path) => path.split('.').reduce((object, key) => object?.[key], ko);
    const lacking = (object, type, path) =>
      checker
        .getPropertiesOfType(type)
        .filter(
          ({ flags, name }) =>
            !(flags & ts.SymbolFlags.Optional) &&
            !/^(__@|prototype$)/.test(name) &&
            !(name in Object(object)),
        )
        .map(({ name }) => `${path}.${name}`);
    const instances = {
      Computed: ko.computed(() => 1),
      Observable: ko.observable(),
      ObservableArray: ko.observableArray(),
      Subscription: ko.observable().subscribe(() => {}),
      ValidatedMembers: ko.observable().extend({ required: true }),
      bindingProvider: new ko.bindingProvider(),
      nativeTemplateEngine: new ko.nativeTemplateEngine(),
    };
    const values = [...ours].filter(([, { flags }]) => flags & Value);
    // `onError` is undefined until an application sets it.
    expect([
      ...values.map(([path]) => path).filter((path) => valueAt(path) === undefined),
      ...values
        .filter(([path]) => typeof valueAt(path) !== 'string')
        .flatMap(([path, symbol]) => lacking(valueAt(path), checker.getTypeOfSymbol(symbol), path)),
      ...Object.entries(instances).flatMap(([name, object]) =>
        lacking(object, checker.getDeclaredTypeOfSymbol(ours.get(name)), name),
      ),
    ]).to.eql(['onError']);
  });

  it('declare each value that is exported by name', () => {
    expect(Object.keys(named).filter((name) => !ours.has(name))).to.eql(['default']);
  });
});
