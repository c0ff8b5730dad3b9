import type ts from 'typescript';
import { put, withoutUndefined, type ClassDoc, type Entry, type Parameter, type Type } from './entries.js';
import { commentOn, deprecation, isHidden, parseEntry, splitType, tagText, type Comment } from './jsdoc.js';
import { namesIn, type Layers } from './layers.js';
import type { Sources } from './sources.js';
import { readType } from './types.js';
import { typeOfValue } from './value-types.js';

/** A member of a view model's class, or of a class that it extends. */
function memberOfClass(
  sources: Sources,
  node: ts.Node | undefined,
  name: string,
  trail: ts.Node[] = [],
): ts.Node | undefined {
  const { ts } = sources;
  const value = sources.resolve(node);
  if (!value || !ts.isClassLike(value) || trail.includes(value)) return undefined;
  const base = value.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
  return (
    value.members.find((member) => member.name?.getText() === name) ??
    memberOfClass(sources, base?.types[0].expression, name, [...trail, value])
  );
}

function typeOf(sources: Sources, text: string | undefined, node: ts.Node | undefined): Type | undefined {
  return text && node ? readType(sources, text, node) : undefined;
}

function describeParameters(
  sources: Sources,
  method: ts.SignatureDeclaration,
  comment: Comment | undefined,
): Parameter[] {
  const documented = comment?.tags.filter(({ tag }) => tag === 'param') ?? [];
  return method.parameters
    .filter(({ name }) => name.getText() !== 'this')
    .map((parameter, index) => {
      // A pattern has no name of its own, and its comment is known only by its place.
      const ownName = sources.ts.isIdentifier(parameter.name) ? parameter.name.text : undefined;
      const tag = ownName
        ? documented.find(({ text }) => parseEntry(text).name === ownName)
        : documented[index];
      const said = tag && parseEntry(tag.text);
      const isOptional =
        !!(parameter.questionToken ?? parameter.initializer) || splitType(tag?.text ?? '')[1].startsWith('[');
      // A comment gives a rest parameter the type of one item.
      const saidType = said?.type?.text.replace(/^\.\.\.(.*)/s, 'Array<$1>');
      const described: Parameter = {
        name: ownName ?? said?.name ?? `argument${index + 1}`,
        type:
          typeOf(sources, parameter.type?.getText() ?? saidType, method) ??
          typeOfValue(sources, parameter.initializer),
        description: said?.description,
        default: parameter.initializer?.getText() ?? said?.default,
        optional: isOptional || undefined,
        rest: parameter.dotDotDotToken && true,
      };
      return withoutUndefined(described);
    });
}

/** Describes a method, or a member whose value is a function, unless its comment hides it. */
export function describeMethod(
  sources: Sources,
  name: string,
  member: ts.Node | undefined,
): Entry | undefined {
  const { ts } = sources;
  const method = sources.resolve(member);
  const declared = method && ts.isFunctionDeclaration(method) ? commentOn(method) : undefined;
  const comment = (member && commentOn(member)) ?? declared;
  if (isHidden(comment)) return undefined;
  const signature = method && ts.isFunctionLike(method) ? method : undefined;
  const isAsync = signature && ts.getCombinedModifierFlags(signature) & ts.ModifierFlags.Async;
  const returned = signature?.type?.getText() ?? splitType(tagText(comment, 'returns', 'return') ?? '')[0];
  const type = typeOf(sources, returned ?? (isAsync ? 'Promise' : undefined), signature ?? member);
  return {
    kind: 'method',
    name,
    description: comment?.description,
    deprecated: deprecation(comment),
    parameters: signature && describeParameters(sources, signature, comment),
    return: type && { type },
  };
}

/** Adds the methods that `expose` names, with the signatures that they have on the view model. */
export function describeMethods(sources: Sources, layers: Layers, doc: ClassDoc): void {
  for (const [name] of layers.all('expose').flatMap((list) => namesIn(sources, list))) {
    const member = layers.method(name) ?? memberOfClass(sources, layers.all('viewModel').at(-1), name);
    const method = describeMethod(sources, name, member);
    if (method) put(doc, 'members', { ...method, privacy: 'public' });
  }
}
