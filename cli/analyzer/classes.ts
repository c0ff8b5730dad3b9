import type ts from 'typescript';
import { kebabCase } from '../names.js';
import { describeTemplate } from './components.js';
import { putProperty, withoutUndefined, type ClassDoc, type TypeParameter } from './entries.js';
import { describeDispatched, dropGuessedEvents } from './events.js';
import { externalBaseOf } from './heritage.js';
import { applyComment, commentOn, isHidden } from './jsdoc.js';
import { describeMembers, membersOf, statedTypeOfField, valueOfMember } from './members.js';
import type { Packages } from './packages.js';
import { describeProp } from './props.js';
import { statementComment } from './registrations.js';
import type { Sources } from './sources.js';
import { composed } from './type-text.js';
import { readType } from './types.js';

interface DeclaredProp {
  name: string;
  /** Its options, or its type. */
  declaration: ts.Node | undefined;
  /** The node that has its comment. */
  commented: ts.Node;
  isState?: boolean;
}

/** Each property that a class declares, in `static properties` or with a decorator. */
function* declaredProps(sources: Sources, node: ts.ClassLikeDeclaration): Generator<DeclaredProp> {
  const { ts } = sources;
  for (const member of node.members) {
    const name = member.name?.getText() ?? '';
    if (name === 'properties' && sources.isStatic(member)) {
      for (const [key, declaration] of sources.members(valueOfMember(sources, member)))
        yield { name: key, declaration, commented: declaration };
    }
    const decorators = ts.canHaveDecorators(member) ? ts.getDecorators(member) : undefined;
    for (const { expression } of decorators ?? []) {
      if (!ts.isCallExpression(expression)) continue;
      // Lit's other decorators make fields for the class's own use.
      const isState = /^(state|query\w*)$/.test(sources.external(expression.expression)?.name ?? '');
      if (isState || sources.isKnockonExport(expression.expression, 'property'))
        yield {
          name,
          declaration: isState ? undefined : expression.arguments[0],
          commented: member,
          isState,
        };
    }
  }
}

/** Adds the properties that a class declares, and their attributes, to its members. */
function describeProps(
  sources: Sources,
  node: ts.ClassLikeDeclaration,
  doc: ClassDoc,
  attributeOf: (name: string) => string,
): void {
  const members = membersOf(sources, node);
  for (const { name, declaration, commented, isState } of declaredProps(sources, node)) {
    const fields = members.get(name) ?? [];
    const prop = describeProp(sources, name, declaration, commented, attributeOf);
    // The Lit plugin, if it is in use, has added the attribute under the property's own name.
    doc.attributes &&= doc.attributes.filter(
      (each) => each.fieldName !== name || each.name === prop?.attribute,
    );
    if (!prop || name.startsWith('#') || fields.some((field) => isHidden(commentOn(field)))) {
      doc.members &&= doc.members.filter((member) => member.name !== name);
      continue;
    }
    const field = fields.length ? doc.members?.find((member) => member.name === name) : undefined;
    // A field's annotation is preferred to the declared type, and that to what its first value suggests.
    const isVague = /^unknown(\[\])?$/.test(prop.type?.text ?? '');
    putProperty(doc, {
      ...prop,
      privacy: isState ? 'private' : (prop.privacy ?? field?.privacy),
      description: field?.description ?? prop.description,
      type: statedTypeOfField(sources, fields) ?? (isVague ? field?.type : undefined) ?? prop.type,
      default: field?.default ?? prop.default,
    });
    // These are set even to undefined, so that the base's do not show through.
    const member = doc.members?.find((each) => each.name === name);
    Object.assign(member ?? {}, { attribute: prop.attribute, reflects: prop.reflects });
  }
}

/** How a class names the attribute of a property, unless it has no reactive properties. */
function attributeRuleOf(
  sources: Sources,
  packages: Packages,
  node: ts.ClassLikeDeclaration,
): ((name: string) => string) | undefined {
  const base = externalBaseOf(sources, node);
  if (!node.heritageClauses || /^HTML\w*Element$/.test(base?.name ?? '')) return undefined;
  const known = base && packages.classAt(base);
  // A base that nothing is known of is taken for one of Knockon's.
  const isLit = known
    ? !known.members?.some(({ name }) => name === 'signals')
    : /^(Lit|Reactive)Element$/.test(base?.name ?? '');
  return isLit ? (name) => name.toLowerCase() : kebabCase;
}

function typeParametersOf(sources: Sources, node: ts.ClassLikeDeclaration): TypeParameter[] {
  const { ts } = sources;
  return ts.getEffectiveTypeParameterDeclarations(node).map((parameter) => {
    const [bound, fallback] = [ts.getEffectiveConstraintOfTypeParameter(parameter), parameter.default].map(
      (type) => type && readType(sources, type.getText(), node),
    );
    const { references } = composed('', [bound ?? [], fallback ?? []].flat());
    return withoutUndefined({
      name: parameter.name.text,
      extends: bound?.text,
      default: fallback?.text,
      references,
    });
  });
}

/** Adds all that a class shows of itself, leaving out what it inherits. */
export function describeClass(
  sources: Sources,
  packages: Packages,
  node: ts.ClassLikeDeclaration,
  doc: ClassDoc,
): void {
  const { ts } = sources;
  const typeParameters = typeParametersOf(sources, node);
  if (typeParameters.length) doc.typeParameters = typeParameters;

  describeMembers(sources, node, doc);
  const attributeOf = attributeRuleOf(sources, packages, node);
  if (attributeOf) describeProps(sources, node, doc, attributeOf);
  dropGuessedEvents(sources, node, doc);
  applyComment(sources, doc, ts.isClassDeclaration(node) ? commentOn(node) : statementComment(sources, node));
  describeDispatched(sources, node, doc);
  // A comment that lists slots or parts is the contract, and may leave some out on purpose.
  if (!doc.slots?.length && !doc.cssParts?.length)
    describeTemplate(
      sources,
      node.members.find(({ name }) => name?.getText() === 'render'),
      doc,
    );

  const members = membersOf(sources, node);
  for (const member of doc.members ?? []) {
    if (member.kind === 'field' && !member.static) member.undeclared = !members.has(member.name) || undefined;
  }
}
