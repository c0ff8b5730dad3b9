// Turns a type as it is written in some file into one that generated code can use in any other.
import type ts from 'typescript';
import type { Reference, Type } from './entries.js';
import type { Sources } from './sources.js';
import { choicesOf, choicesOfValue } from './type-choices.js';
import {
  exportedName,
  findAnywhere,
  findExported,
  findImported,
  findNamed,
  importIn,
  isGlobal,
  type Named,
} from './type-names.js';
import { asOperand, oneLine, parseType, rewrite, typeWith } from './type-text.js';

/** Where a type is written. */
interface Scope {
  node: ts.Node;
  /** The arguments of the generic type that is being inlined. */
  given?: Map<string, string>;
  /** The declarations that are being inlined, so that one that refers to itself is not inlined for ever. */
  trail: ts.Node[];
}

/** What comments and the analyzer write, and TypeScript would not take. */
const LOOSE_NAMES = new Map([
  ['array', 'unknown[]'],
  ['Array', 'unknown[]'],
  ['Promise', 'Promise<unknown>'],
  ['Map', 'Map<unknown, unknown>'],
  ['Set', 'Set<unknown>'],
  ['Object', 'object'],
  ['String', 'string'],
  ['Number', 'number'],
  ['Boolean', 'boolean'],
]);

class TypeWriter {
  readonly references: Reference[] = [];
  readonly #sources: Sources;

  constructor(sources: Sources) {
    this.#sources = sources;
  }

  write(text: string, scope: Scope): string {
    const { ts } = this.#sources;
    const spelled = text.replace(/\.</g, '<').replace(/^function$/, 'Function');
    const type = parseType(ts, oneLine(ts, spelled.replace(/(?<=.)=$/, ' | undefined')));
    if (!type) return 'unknown';
    const ownParameters = new Set<string>();
    const collect = (node: ts.Node): void => {
      if (ts.isTypeParameterDeclaration(node)) ownParameters.add(node.name.text);
      ts.forEachChild(node, collect);
    };
    collect(type);
    return rewrite(ts, type, (node, rewritten) =>
      ts.isTypeReferenceNode(node) && ownParameters.has(node.typeName.getText())
        ? undefined
        : (this.#fromJsDoc(node, rewritten) ?? this.#replace(node, rewritten, scope)),
    );
  }

  /** TypeScript's spelling of the forms that only comments may have. */
  #fromJsDoc(node: ts.Node, rewritten: (part: ts.Node) => string): string | undefined {
    const { ts } = this.#sources;
    if (ts.isJSDocAllType(node) || ts.isJSDocUnknownType(node)) return 'any';
    if (ts.isJSDocNullableType(node)) return `${rewritten(node.type)} | null`;
    if (ts.isJSDocNonNullableType(node)) return rewritten(node.type);
    if (!ts.isJSDocFunctionType(node)) return undefined;
    const parameters = node.parameters.map(({ type }, at) => `arg${at}: ${type ? rewritten(type) : 'any'}`);
    return `(${parameters.join(', ')}) => ${node.type ? rewritten(node.type) : 'void'}`;
  }

  #replace(node: ts.Node, rewritten: (part: ts.Node) => string, scope: Scope): string | undefined {
    const sources = this.#sources;
    const { ts } = sources;
    const file = scope.node.getSourceFile();
    const choices = choicesOfValue(sources, node, file);
    if (choices) return choices.join(' | ');
    if (!ts.isTypeReferenceNode(node) && !ts.isTypeQueryNode(node) && !ts.isImportTypeNode(node))
      return undefined;

    const args = node.typeArguments?.map(rewritten) ?? [];
    if (ts.isTypeReferenceNode(node)) return this.#name(node.typeName.getText().split('.'), args, scope);
    if (ts.isTypeQueryNode(node)) return this.#query(node.exprName.getText().split('.'), scope);
    if (node.isTypeOf || !node.qualifier) return 'unknown';
    const path = node.qualifier.getText().split('.');
    const origin = { name: path[0], from: node.argument.getText().slice(1, -1) };
    return this.#refer(findImported(sources, file, origin), path, args, scope);
  }

  /** `typeof` a value can only be written where that value can be imported. */
  #query(path: string[], scope: Scope): string {
    const writer = new TypeWriter(this.#sources);
    const text = writer.#name(path, [], scope);
    const [reference] = writer.references;
    const isReachable = reference ? (reference.module ?? reference.package) : text === path.join('.');
    if (!isReachable || !/^[\w$.]+$/.test(text)) return 'unknown';
    this.references.push(...writer.references);
    return `typeof ${text}`;
  }

  /** A name, which has several parts if it is a member of a namespace or of an enum. */
  #name(path: string[], args: string[], scope: Scope): string {
    const sources = this.#sources;
    const [name, ...members] = path;
    const given = scope.given?.get(name);
    if (given) return given;
    const parameter = this.#typeParameter(name, scope);
    if (parameter) return parameter;

    const file = scope.node.getSourceFile();
    const imported = importIn(sources, file, name);
    if (imported?.name === '*' && members.length)
      return this.#refer(
        findImported(sources, file, { ...imported, name: members[0] }),
        members,
        args,
        scope,
      );
    const found = findNamed(sources, file, name);
    if (found) return this.#refer(found, path, args, scope);

    if (!imported && name === 'Object' && args.length === 2) return `Record<${args.join(', ')}>`;
    const loose = imported || args.length ? undefined : LOOSE_NAMES.get(name);
    if (loose) return loose;
    if (!imported && isGlobal(sources, name)) return spell(path, args);
    return this.#refer(findAnywhere(sources, imported?.name ?? name), path, args, scope);
  }

  /** The parameter of a class stays, with a reference that leads nowhere. That of a method gives its bound. */
  #typeParameter(name: string, scope: Scope): string | undefined {
    const { ts } = this.#sources;
    for (let node = scope.node; node; node = node.parent) {
      if (!ts.isClassLike(node) && !ts.isFunctionLike(node)) continue;
      const parameter = ts
        .getEffectiveTypeParameterDeclarations(node)
        .find((each) => each.name.text === name);
      if (!parameter) continue;
      if (ts.isClassLike(node)) return this.#refer(undefined, [name], [], scope);
      const bound = ts.getEffectiveConstraintOfTypeParameter(parameter)?.getText() ?? 'unknown';
      return this.write(bound, { ...scope, given: new Map(scope.given).set(name, 'unknown') });
    }
    return undefined;
  }

  #refer(found: Named | undefined, [name, ...members]: string[], args: string[], scope: Scope): string {
    let reference: Reference | undefined;
    if (found?.origin && found.origin.name !== 'default')
      reference = { name: found.origin.name, package: found.origin.from };
    if (found?.node) {
      // An element's own module is the likelier to be published, so it comes first if it passes the type on.
      for (const file of [scope.node.getSourceFile(), found.node.getSourceFile()]) {
        const exported = exportedName(this.#sources, file, found.node);
        if (exported) reference ??= { name: exported, module: file.fileName };
      }
      const file = found.node.getSourceFile();
      if (findExported(this.#sources, file, 'default')?.node === found.node)
        reference ??= { name, module: file.fileName, isDefault: true };
      const inlined = !reference && !members.length && this.#inline(found.node, args, scope.trail);
      if (inlined) return inlined;
    }
    reference ??= { name };
    this.references.push(reference);
    return spell([reference.name, ...members], args);
  }

  /** What an alias or an interface stands for. Nothing can stand for a class or an enum. */
  #inline(node: ts.Node, args: string[], trail: ts.Node[]): string | undefined {
    const { ts } = this.#sources;
    if (!ts.isTypeAliasDeclaration(node) && !ts.isInterfaceDeclaration(node)) return undefined;
    if (trail.includes(node)) return undefined;
    const given = new Map<string, string>();
    const scope = { node, given, trail: [...trail, node] };
    for (const [at, parameter] of node.typeParameters?.entries() ?? [])
      given.set(
        parameter.name.text,
        args[at] ?? this.write(parameter.default?.getText() ?? 'unknown', scope),
      );
    if (ts.isTypeAliasDeclaration(node)) return this.write(node.type.getText(), scope);
    const bases = node.heritageClauses?.flatMap(({ types }) => types.map((base) => base.getText())) ?? [];
    const body = node.getSourceFile().text.slice(node.members.pos - 1, node.end);
    return this.write([...bases, body].join(' & '), scope);
  }
}

function spell(path: string[], args: string[]): string {
  return path.join('.') + (args.length ? `<${args.join(', ')}>` : '');
}

/** Reads a type that is written at `node`, as an annotation or in a comment. */
export function readType(sources: Sources, text: string, node: ts.Node): Type {
  const writer = new TypeWriter(sources);
  return typeWith(writer.write(text, { node, trail: [] }), writer.references);
}

/**
 * Reads a type from another package's manifest. One that other tools have made may name types without saying where
 * they are, and those get a reference that leads nowhere.
 *
 * @param parameters The type parameters of its class.
 */
export function readForeignType(sources: Sources, type: Type, parameters: string[]): Type {
  if (type.references) return type;
  const { ts } = sources;
  const nowhere = ts.createSourceFile('foreign.ts', '', ts.ScriptTarget.Latest);
  const given = new Map(parameters.map((name) => [name, name]));
  const writer = new TypeWriter(sources);
  const text = writer.write(type.text, { node: nowhere, given, trail: [] });
  return typeWith(
    text,
    writer.references.map(({ name }) => ({ name })),
  );
}

/** The values that a type stands for, if it names an alias of a union of them. */
export function parsedTypeOf(sources: Sources, { text, references }: Type): Type | undefined {
  const { ts } = sources;
  const type = references && parseType(ts, text);
  if (!type) return undefined;
  const members = (ts.isUnionTypeNode(type) ? type.types : [type]).map((member) => {
    const module = references.find(({ name }) => name === member.getText())?.module;
    const file = sources.files().find(({ fileName }) => fileName === module);
    return choicesOf(sources, member, file ?? member.getSourceFile());
  });
  if (!members.every((choices) => choices !== undefined)) return undefined;
  return { text: [...new Set(members.flat())].join(' | ') };
}

/** The type of a list of something. */
export function arrayOf({ ts }: Sources, item: Type): Type {
  return { ...item, text: `${asOperand(ts, item.text, ts.SyntaxKind.ArrayType)}[]` };
}

/** The type that allows any of some others. */
export function unionOf({ ts }: Sources, members: Type[]): Type {
  const texts = [...new Set(members.map(({ text }) => text))];
  if (!texts.length || texts.includes('unknown')) return { text: 'unknown' };
  const operands =
    texts.length > 1 ? texts.map((text) => asOperand(ts, text, ts.SyntaxKind.UnionType)) : texts;
  return typeWith(
    operands.join(' | '),
    members.flatMap(({ references = [] }) => references),
  );
}
