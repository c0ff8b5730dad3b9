// The fields and methods that a class has in its source.
import type ts from 'typescript';
import type { ClassDoc, Entry, Type } from './entries.js';
import { commentOn, deprecation, isHidden, tagText } from './jsdoc.js';
import { describeMethod } from './methods.js';
import type { Sources } from './sources.js';
import { assertedType, statedType, typeOfValue } from './value-types.js';

/** A field, an accessor, a method, or a statement of the constructor that assigns to `this`. */
export type Member = ts.ClassElement | ts.ExpressionStatement;

/** What Lit and the browser call. */
const CALLBACKS =
  /^((connected|disconnected|adopted|attributeChanged|form[A-Z]\w+)Callback|render|createRenderRoot|update|updated|firstUpdated|(request|schedule|perform|should|will)Update)$/;

/** The static members that are settings for Lit and the browser. */
const SETTINGS = /^(styles|properties|formAssociated|shadowRootOptions)$/;

const guesses = new WeakSet<Type>();

/** Whether a type is only what a field's first value suggests, as `'ghost'` suggests any string. */
export function isGuess(type: Type): boolean {
  return guesses.has(type);
}

function assignmentIn({ ts }: Sources, statement: ts.Node): [name: string, value: ts.Expression] | undefined {
  const assignment = ts.isExpressionStatement(statement) && statement.expression;
  if (!assignment || !ts.isBinaryExpression(assignment)) return undefined;
  const [, name] = /^this\.([\w$]+)$/.exec(assignment.left.getText()) ?? [];
  return name && assignment.operatorToken.getText() === '=' ? [name, assignment.right] : undefined;
}

/** The instance members of a class by name. A getter and its setter, or overloads, share one. */
export function membersOf(sources: Sources, node: ts.ClassLikeDeclaration): Map<string, Member[]> {
  const { ts } = sources;
  const members = new Map<string, Member[]>();
  const add = (name: string, member: Member): unknown =>
    members.set(name, [...(members.get(name) ?? []), member]);
  for (const member of node.members) {
    const { name } = member;
    if (name && (ts.isIdentifier(name) || ts.isStringLiteral(name)) && !sources.isStatic(member))
      add(name.text, member);
  }
  const statements = node.members
    .filter(ts.isConstructorDeclaration)
    .flatMap(({ body }) => body?.statements ?? []);
  for (const statement of statements.filter(ts.isExpressionStatement)) {
    const [name, value] = assignmentIn(sources, statement) ?? [];
    if (name && !/^this\.[\w$]+\.bind\(/.test(value?.getText() ?? '')) add(name, statement);
  }
  return members;
}

/** The value that a member starts with, or what a getter returns at its end. */
export function valueOfMember(sources: Sources, member: Member): ts.Expression | undefined {
  const { ts } = sources;
  if (ts.isGetAccessor(member)) return member.body?.statements.findLast(ts.isReturnStatement)?.expression;
  return ts.isPropertyDeclaration(member) ? member.initializer : assignmentIn(sources, member)?.[1];
}

function privacyOf({ ts }: Sources, member: Member): string | undefined {
  const flags = ts.isClassElement(member) ? ts.getCombinedModifierFlags(member) : 0;
  const comment = commentOn(member);
  if (flags & ts.ModifierFlags.Private || tagText(comment, 'private') !== undefined) return 'private';
  if (flags & ts.ModifierFlags.Protected || tagText(comment, 'protected') !== undefined) return 'protected';
  return flags & ts.ModifierFlags.Public ? 'public' : undefined;
}

/** The first result that there is. */
function first<Item, Result>(items: Item[], read: (item: Item) => Result | undefined): Result | undefined {
  return items.map(read).find((result) => result !== undefined);
}

/** The type that the source states for a field, as opposed to one that its first value suggests. */
export function statedTypeOfField(sources: Sources, members: Member[]): Type | undefined {
  const { ts } = sources;
  // A setter may take more than the property ever holds.
  const setterLast = members.toSorted((a, b) => +ts.isSetAccessor(a) - +ts.isSetAccessor(b));
  return (
    first(setterLast, (member) => statedType(sources, member)) ??
    first(members, (member) => assertedType(sources, valueOfMember(sources, member)))
  );
}

/** The property that a `modelProperty` names. Of several, it is the last, which a condition falls back on. */
function modelIn(sources: Sources, value: ts.Node | undefined): string | undefined {
  const resolved = sources.resolve(value);
  if (resolved && sources.ts.isConditionalExpression(resolved)) return modelIn(sources, resolved.whenFalse);
  const name = sources.text(resolved);
  return name && `'${name}'`;
}

function describeField(sources: Sources, name: string, members: Member[]): Entry {
  const { ts } = sources;
  const comment = first(members, commentOn);
  const value = first(members, (member) => valueOfMember(sources, member));
  const initial = members.some(ts.isGetAccessor) ? undefined : sources.resolve(value);
  const isData = initial && /^(['"`\d[{-]|(true|false|null|undefined)$|new )/.test(initial.getText());
  const isReadonly =
    (members.some(ts.isGetAccessor) && !members.some(ts.isSetAccessor)) ||
    members.some(
      (each) => ts.isClassElement(each) && ts.getCombinedModifierFlags(each) & ts.ModifierFlags.Readonly,
    ) ||
    tagText(comment, 'readonly') !== undefined;
  const guess = typeOfValue(sources, value);
  if (guess) guesses.add(guess);
  return {
    kind: 'field',
    name,
    type: statedTypeOfField(sources, members) ?? guess,
    description: comment?.description,
    deprecated: deprecation(comment),
    default:
      tagText(comment, 'default') ??
      (name === 'modelProperty' ? modelIn(sources, value) : undefined) ??
      (isData ? initial.getText().replace(/\s*\n\s*/g, ' ') : undefined),
    readonly: isReadonly || undefined,
  };
}

/** Describes a class's own members, and keeps what the analyzer and other plugins have added to each. */
export function describeMembers(sources: Sources, node: ts.ClassLikeDeclaration, doc: ClassDoc): void {
  const { ts } = sources;
  const analyzed = doc.members ?? [];
  const members = membersOf(sources, node);
  const described = [...members].flatMap(([name, nodes]): Entry[] => {
    if (CALLBACKS.test(name) || nodes.some((each) => isHidden(commentOn(each)))) return [];
    const method = nodes.find(ts.isMethodDeclaration);
    const entry = method ? describeMethod(sources, name, method) : describeField(sources, name, nodes);
    const isPrivateByName = name.startsWith('_') && !entry?.description;
    const privacy =
      first(nodes, (each) => privacyOf(sources, each)) ?? (isPrivateByName ? 'private' : undefined);
    return [{ ...analyzed.find((each) => each.name === name && !each.static), name, ...entry, privacy }];
  });
  // The analyzer takes any assignment in a constructor for a field. One that no code or comment backs is dropped.
  const others = analyzed.filter((each) => each.description && (each.static || !members.has(each.name)));
  const isShown = ({ name }: Entry): boolean => /^[\w$]+$/.test(name) && !SETTINGS.test(name);
  doc.members = [...described, ...others.filter(isShown)];
}
