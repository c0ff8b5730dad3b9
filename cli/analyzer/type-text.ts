// Types as text: parsing one, and writing it again with some of its parts replaced.
import type ts from 'typescript';
import type { Reference, Type } from './entries.js';

type TypeScript = typeof ts;

/** Gives the text to put in place of a node, if any. `rewritten` gives that of a part of it. */
export type Replacer = (node: ts.Node, rewritten: (part: ts.Node) => string) => string | undefined;

/** The first syntax error in a file. The list is not part of TypeScript's public interface. */
export function syntaxErrorIn(file: ts.SourceFile): ts.DiagnosticWithLocation | undefined {
  return (file as { parseDiagnostics?: ts.DiagnosticWithLocation[] }).parseDiagnostics?.[0];
}

/** The syntax tree of a type, or nothing if the text is not one. */
export function parseType(ts: TypeScript, text: string): ts.TypeNode | undefined {
  const file = ts.createSourceFile('type.ts', `type T = ${text}`, ts.ScriptTarget.Latest, true);
  const [alias, ...rest] = file.statements;
  return ts.isTypeAliasDeclaration(alias) && !rest.length && !syntaxErrorIn(file) ? alias.type : undefined;
}

/** A type on one line, without its comments. */
export function oneLine(ts: TypeScript, text: string): string {
  const node = /\n|\/\*/.test(text) && parseType(ts, text);
  if (!node) return text.trim();
  return ts
    .createPrinter({ removeComments: true })
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/;\s*\n\s*\}/g, ' }')
    .replace(/\s*\n\s*/g, ' ');
}

/** Puts parentheses around a type, if it would otherwise bind wrongly as a part of a `parent`. */
export function asOperand(ts: TypeScript, text: string, parent: ts.SyntaxKind): string {
  const { SyntaxKind: Kind } = ts;
  // From the loosest binding to the tightest.
  const levels = [
    [Kind.FunctionType, Kind.ConstructorType, Kind.ConditionalType],
    [Kind.UnionType],
    [Kind.IntersectionType],
    [Kind.TypeOperator],
    [Kind.ArrayType, Kind.IndexedAccessType],
  ];
  const levelOf = (kind: ts.SyntaxKind | undefined): number =>
    levels.findIndex((kinds) => kinds.some((each) => each === kind));
  const level = levelOf(parseType(ts, text)?.kind);
  return level >= 0 && level < levelOf(parent) ? `(${text})` : text;
}

/** The text of a node, with the replacements made. */
export function rewrite(ts: TypeScript, node: ts.Node, replace: Replacer): string {
  const rewritten = (part: ts.Node): string => rewrite(ts, part, replace);
  const replacement = replace(node, rewritten);
  if (replacement !== undefined) return asOperand(ts, replacement, node.parent.kind);
  const source = node.getSourceFile().text;
  let text = '';
  let position = node.getStart();
  ts.forEachChild(node, (child) => {
    text += source.slice(position, child.getStart()) + rewritten(child);
    position = child.end;
  });
  return text + source.slice(position, node.end);
}

/** A type with each of its references once. */
export function typeWith(text: string, references: Reference[]): Type {
  const unique = [...new Map(references.map((each) => [JSON.stringify(each), each])).values()];
  return unique.length ? { text, references: unique } : { text };
}

/** A type whose text is made of those of some others. */
export function composed(text: string, parts: Type[]): Type {
  const references = parts.flatMap((part) => part.references ?? []);
  return typeWith(text, references);
}

/** Puts the arguments of a generic class in place of its parameters. */
export function substitute(ts: TypeScript, type: Type, given: Map<string, Type>): Type {
  const node = given.size > 0 && parseType(ts, type.text);
  if (!node) return type;
  const parts = [type];
  const text = rewrite(ts, node, (part) => {
    const argument = ts.isTypeReferenceNode(part) ? given.get(part.typeName.getText()) : undefined;
    if (argument) parts.push(argument);
    return argument?.text;
  });
  return composed(text, parts);
}
