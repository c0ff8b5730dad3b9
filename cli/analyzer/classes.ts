import type ts from 'typescript';
import { putProperty, type ClassDoc, type ModuleDoc } from './entries.js';
import { describeProp } from './props.js';
import type { Origin, Sources } from './sources.js';

/** Follows a class's bases and mixins up to the first class that is outside the analyzed files. */
export function externalBaseOf(
  sources: Sources,
  node: ts.Node | undefined,
  trail: ts.Node[] = [],
): Origin | undefined {
  const { ts } = sources;
  const value = sources.resolve(node);
  if (!value || trail.includes(value)) return undefined;
  if (ts.isCallExpression(value)) return externalBaseOf(sources, value.arguments[0], [...trail, value]);
  if (!ts.isClassLike(value)) return sources.external(value);
  if (sources.isKnockonExport(value, 'KnockonElement')) return { name: 'KnockonElement' };
  const clause = value.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
  return externalBaseOf(sources, clause?.types[0].expression, [...trail, value]);
}

/**
 * The analyzer's Lit plugin reads the `text` of each `type` option, and throws where the type is not a bare name,
 * as with `types.oneOf(…)`. This gives it one to read.
 */
export function shieldLitPlugin({ ts }: Sources, node: ts.Node): void {
  if (!ts.isPropertyAssignment(node) || node.name.getText() !== 'type' || 'text' in node.initializer) return;
  if (ts.findAncestor(node, ts.isClassElement)?.name?.getText() === 'properties')
    Object.assign(node.initializer, { text: 'unknown' });
}

interface DeclaredProp {
  name: string;
  /** Its options, or its type. */
  declaration: ts.Node | undefined;
  /** The node that has its comment. */
  commented: ts.Node;
}

/** The value of a field, or what a getter returns. */
function valueOfMember({ ts }: Sources, member: ts.ClassElement): ts.Expression | undefined {
  if (ts.isGetAccessor(member)) return member.body?.statements.find(ts.isReturnStatement)?.expression;
  return ts.isPropertyDeclaration(member) ? member.initializer : undefined;
}

/** Each property that a class declares, in `static properties` or with a decorator. */
function* declaredProps(sources: Sources, node: ts.ClassLikeDeclaration): Generator<DeclaredProp> {
  const { ts } = sources;
  for (const member of node.members) {
    const name = member.name?.getText() ?? '';
    if (name === 'properties' && ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static) {
      for (const [key, declaration] of sources.members(valueOfMember(sources, member)))
        yield { name: key, declaration, commented: declaration };
    }
    const decorators = ts.canHaveDecorators(member) ? ts.getDecorators(member) : undefined;
    for (const { expression } of decorators ?? []) {
      if (ts.isCallExpression(expression) && sources.isKnockonExport(expression.expression, 'property'))
        yield { name, declaration: expression.arguments[0], commented: member };
    }
  }
}

/** Adds the properties that a class declares, and their attributes, to what the analyzer has found. */
export function describeClassProps(sources: Sources, node: ts.ClassLikeDeclaration, doc: ClassDoc): void {
  for (const { name, declaration, commented } of declaredProps(sources, node)) {
    const fields = node.members.filter((member) => member.name?.getText() === name);
    const fieldDocs = fields.map((field) => describeProp(sources, name, undefined, field));
    const prop = describeProp(sources, name, declaration, commented);
    // The Lit plugin, if it is in use, has added the attribute under the property's own name.
    doc.attributes &&= doc.attributes.filter(
      (each) => each.fieldName !== name || each.name === prop?.attribute,
    );
    const analyzed = doc.members?.find((member) => member.name === name);
    delete analyzed?.attribute;
    const hasHiddenField = fieldDocs.includes(undefined);
    if (!prop || hasHiddenField || name.startsWith('#')) continue;
    // A field's annotation is preferred to the declared type, and that to the analyzer's guess.
    const isAnnotated =
      fields.some((field) => 'type' in field && field.type) ||
      fieldDocs.some((each) => each?.type?.text !== 'unknown');
    const keepsType = isAnnotated || prop.type?.text === 'unknown';
    putProperty(doc, {
      ...prop,
      privacy: prop.privacy ?? analyzed?.privacy,
      description: analyzed?.description ?? prop.description,
      type: (keepsType && analyzed?.type) || prop.type,
      default: analyzed?.default ?? prop.default,
    });
  }
}

/** Describes the properties of a class or class mixin, unless it is known not to be one of Knockon's. */
export function addClassProps(
  sources: Sources,
  node: ts.ClassLikeDeclaration,
  { declarations }: ModuleDoc,
): void {
  const { ts } = sources;
  const base = externalBaseOf(sources, node);
  if (!node.heritageClauses || /^(Lit|Reactive|HTML\w*)Element$/.test(base?.name ?? '')) return;
  // A mixin is listed under the name of the function or variable that holds its class.
  const holder = ts.findAncestor(
    node,
    (each) => ts.isFunctionDeclaration(each) || ts.isVariableDeclaration(each),
  );
  const holderName = holder?.name?.getText();
  const doc =
    declarations.find(({ kind, name }) => kind === 'mixin' && name === holderName) ??
    declarations.find(({ kind, name }) => kind === 'class' && name === node.name?.text);
  if (doc) describeClassProps(sources, node, doc);
}
