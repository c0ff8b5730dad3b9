// The types of values, as far as they can be told without a type checker.
import type ts from 'typescript';
import type { Type } from './entries.js';
import { commentOn, splitType, tagText } from './jsdoc.js';
import type { Sources } from './sources.js';
import { composed } from './type-text.js';
import { arrayOf, readType, unionOf } from './types.js';

/** The type that a declaration is given, by an annotation or by `@type`. */
export function statedType(sources: Sources, node: ts.Node): Type | undefined {
  const { ts } = sources;
  let text: string | undefined;
  if (ts.isSetAccessor(node)) text = node.parameters[0]?.type?.getText();
  else if (ts.isGetAccessor(node) || ts.isVariableDeclaration(node)) text = node.type?.getText();
  else if (ts.isPropertyDeclaration(node) || ts.isParameter(node)) text = node.type?.getText();
  const comment = commentOn(ts.isVariableDeclaration(node) ? node.parent.parent : node);
  text ??= splitType(tagText(comment, 'type', ...(ts.isGetAccessor(node) ? ['returns'] : [])) ?? '')[0];
  if (text === undefined) return undefined;
  const type = readType(sources, text, node);
  const isOptional = ts.isPropertyDeclaration(node) && node.questionToken && !/\| undefined$/.test(text);
  return isOptional ? unionOf(sources, [type, { text: 'undefined' }]) : type;
}

/** The type that a value is cast to, by `as` or by `@type` before parentheses. `as const` names none. */
export function castOf(sources: Sources, node: ts.Node): string | undefined {
  const { ts } = sources;
  let text: string | undefined;
  if (ts.isAsExpression(node) || ts.isTypeAssertionExpression(node)) text = node.type.getText();
  else if (ts.isParenthesizedExpression(node)) [text] = splitType(tagText(commentOn(node), 'type') ?? '');
  return text === 'const' ? undefined : text;
}

/** The type that the source states for a value, on the way to where it is made. */
export function assertedType(sources: Sources, value: ts.Node | undefined): Type | undefined {
  const { ts } = sources;
  for (const node of sources.steps(value)) {
    const cast = castOf(sources, node);
    if (cast) return readType(sources, cast, node);
    const stated = (ts.isVariableDeclaration(node) || ts.isParameter(node)) && statedType(sources, node);
    if (stated) return stated;
  }
  return undefined;
}

/** A key as it is written in a type. */
export function keyText(name: string): string {
  return /^[a-z_$][\w$]*$/i.test(name) ? name : JSON.stringify(name);
}

function typeOfObject(
  sources: Sources,
  object: ts.ObjectLiteralExpression,
  trail: ts.Node[],
): Type | undefined {
  // What a spread adds may not be known, and a type that lacks it would refuse correct code.
  if (object.properties.some(sources.ts.isSpreadAssignment)) return undefined;
  const fields = [...sources.members(object)].map(([name, member]) => {
    const type = typeOfValue(sources, member, trail) ?? { text: 'unknown' };
    return { ...type, text: `${keyText(name)}: ${type.text}` };
  });
  return composed(fields.length ? `{ ${fields.map(({ text }) => text).join('; ')} }` : 'object', fields);
}

/** The type of `this.name`, where that is a field of the class around it. */
function typeOfOwnField(
  sources: Sources,
  access: ts.PropertyAccessExpression,
  trail: ts.Node[],
): Type | undefined {
  const { ts } = sources;
  if (access.expression.kind !== ts.SyntaxKind.ThisKeyword) return undefined;
  const members = ts.findAncestor(access, ts.isClassLike)?.members;
  const field = members?.find(({ name }) => name?.getText() === access.name.text);
  if (!field) return undefined;
  const initializer = ts.isPropertyDeclaration(field) ? field.initializer : undefined;
  return statedType(sources, field) ?? typeOfValue(sources, initializer, trail);
}

/** The type of a value, if the source states it or it is plain to see. */
export function typeOfValue(
  sources: Sources,
  node: ts.Node | undefined,
  outer: ts.Node[] = [],
): Type | undefined {
  const { ts } = sources;
  const value = sources.resolve(node);
  if (!value || outer.includes(value)) return undefined;
  const asserted = assertedType(sources, node);
  if (asserted) return asserted;
  const trail = [...outer, value];
  if (ts.isStringLiteralLike(value) || ts.isTemplateExpression(value)) return { text: 'string' };
  if (/^-?\d[\d._]*$/.test(value.getText())) return { text: 'number' };
  if (/^(true|false)$/.test(value.getText())) return { text: 'boolean' };
  if (ts.isFunctionLike(value) && !ts.isAccessor(value)) return { text: 'Function' };
  if (ts.isObjectLiteralExpression(value)) return typeOfObject(sources, value, trail);
  if (ts.isPropertyAccessExpression(value)) return typeOfOwnField(sources, value, trail);
  if (ts.isArrayLiteralExpression(value)) {
    const items = value.elements.map((item) => typeOfValue(sources, item, trail) ?? { text: 'unknown' });
    return arrayOf(sources, unionOf(sources, items));
  }
  if (!ts.isNewExpression(value)) return undefined;
  const args = value.typeArguments?.map((each) => each.getText()).join(', ');
  return readType(sources, value.expression.getText() + (args ? `<${args}>` : ''), value);
}
