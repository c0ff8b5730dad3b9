// The values that a type allows, for a type that is a list of them.
import type ts from 'typescript';
import type { Sources } from './sources.js';
import { findNamed } from './type-names.js';
import { parseType } from './type-text.js';

function all(lists: (string[] | undefined)[]): string[] | undefined {
  return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
}

/** The value that `typeof NAME` is the type of. */
function valueOf(sources: Sources, type: ts.TypeNode, file: ts.SourceFile): ts.Node | undefined {
  const { ts } = sources;
  if (ts.isParenthesizedTypeNode(type)) return valueOf(sources, type.type, file);
  return ts.isTypeQueryNode(type) ? findNamed(sources, file, type.exprName.getText())?.node : undefined;
}

/** The text of a value, if it can stand as a type. */
export function literalText(sources: Sources, node: ts.Node): string | undefined {
  const text = sources.resolve(node)?.getText() ?? '';
  return /^('[^']*'|"[^"]*"|-?[\d.]+|true|false|null)$/.test(text) ? text : undefined;
}

/** The members of `(typeof LIST)[number]` or of `keyof typeof TABLE`. */
export function choicesOfValue(sources: Sources, type: ts.Node, file: ts.SourceFile): string[] | undefined {
  const { ts } = sources;
  if (ts.isIndexedAccessTypeNode(type) && type.indexType.kind === ts.SyntaxKind.NumberKeyword) {
    const texts = sources
      .items(valueOf(sources, type.objectType, file))
      ?.map((item) => literalText(sources, item));
    return texts?.length && texts.every((text) => text !== undefined) ? texts : undefined;
  }
  if (!ts.isTypeOperatorNode(type) || type.operator !== ts.SyntaxKind.KeyOfKeyword) return undefined;
  const keys = [...sources.members(valueOf(sources, type.type, file)).keys()];
  return keys.length && keys.every((key) => /^[a-z_][\w -]*$/i.test(key))
    ? keys.map((key) => `'${key}'`)
    : undefined;
}

/** The literals and primitives of a union, with its aliases followed, or nothing if it has any other member. */
export function choicesOf(
  sources: Sources,
  type: ts.TypeNode | undefined,
  file: ts.SourceFile,
  trail: ts.Node[] = [],
): string[] | undefined {
  const { ts } = sources;
  if (!type) return undefined;
  if (ts.isLiteralTypeNode(type) || ts.isToken(type)) return [type.getText()];
  if (ts.isParenthesizedTypeNode(type)) return choicesOf(sources, type.type, file, trail);
  if (ts.isUnionTypeNode(type)) return all(type.types.map((each) => choicesOf(sources, each, file, trail)));
  if (!ts.isTypeReferenceNode(type)) return choicesOfValue(sources, type, file);
  const alias = findNamed(sources, file, type.typeName.getText())?.node;
  if (!alias || trail.includes(alias)) return undefined;
  let meaning = ts.isTypeAliasDeclaration(alias) ? alias.type : undefined;
  if (ts.isJSDocTypedefTag(alias) && alias.typeExpression && ts.isJSDocTypeExpression(alias.typeExpression))
    meaning = parseType(ts, alias.typeExpression.type.getText());
  return choicesOf(sources, meaning, alias.getSourceFile(), [...trail, alias]);
}
