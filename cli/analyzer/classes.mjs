import { putProperty } from './entries.mjs';
import { describeProp } from './props.mjs';

/** @import ts from 'typescript' */
/** @import { ClassDoc, ModuleDoc } from './entries.mjs' */
/** @import { Sources } from './sources.mjs' */

/**
 * The class from outside the analyzed files that a class extends in the end, through any mixins.
 *
 * @param {Sources} sources
 * @param {ts.Node | undefined} node
 * @param {ts.Node[]} trail
 * @returns {ReturnType<Sources['external']>}
 */
export function rootOf(sources, node, trail = []) {
  const { ts } = sources;
  const value = sources.resolve(node);
  if (!value || trail.includes(value)) return undefined;
  if (ts.isCallExpression(value)) return rootOf(sources, value.arguments[0], [...trail, value]);
  if (!ts.isClassLike(value)) return sources.external(value);
  // Knockon's own manifest is made with the base class among the files.
  if (value.name?.text === 'KnockonElement') return { name: value.name.text };
  const clause = value.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
  return rootOf(sources, clause?.types[0].expression, [...trail, value]);
}

/**
 * The analyzer's Lit plugin reads the `text` of each `type` option, and throws where the type is not a bare name,
 * as with `types.oneOf(…)`. This gives it one to read.
 *
 * @param {Sources} sources
 * @param {ts.Node} node
 */
export function forLitPlugin({ ts }, node) {
  if (!ts.isPropertyAssignment(node) || node.name.getText() !== 'type' || 'text' in node.initializer) return;
  if (ts.findAncestor(node, ts.isClassElement)?.name?.getText() === 'properties')
    Object.assign(node.initializer, { text: 'unknown' });
}

/**
 * Knockon's own manifest is made with the decorator's declaration among the files.
 *
 * @param {Sources} sources
 * @param {ts.Expression} callee
 */
function isPropertyDecorator(sources, callee) {
  return (sources.external(callee)?.name ?? callee.getText()) === 'property';
}

/**
 * Each property that a class declares, in `static properties` or with a decorator.
 *
 * @param {Sources} sources
 * @param {ts.ClassLikeDeclaration} node
 * @returns {Generator<[name: string, declaration: ts.Node | undefined, commented: ts.Node]>}
 */
function* declaredProps(sources, node) {
  const { ts } = sources;
  for (const member of node.members) {
    const name = member.name?.getText() ?? '';
    if (name === 'properties' && ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static) {
      const object = ts.isGetAccessor(member)
        ? member.body?.statements.find(ts.isReturnStatement)?.expression
        : /** @type {ts.PropertyDeclaration} */ (member).initializer;
      for (const [key, declaration] of sources.members(object)) yield [key, declaration, declaration];
    }
    for (const { expression } of (ts.canHaveDecorators(member) && ts.getDecorators(member)) || []) {
      if (ts.isCallExpression(expression) && isPropertyDecorator(sources, expression.expression))
        yield [name, expression.arguments[0], member];
    }
  }
}

/**
 * @param {Sources} sources
 * @param {ts.ClassLikeDeclaration} node
 * @param {ClassDoc} doc
 */
export function describeClassProps(sources, node, doc) {
  for (const [name, declaration, commented] of declaredProps(sources, node)) {
    const fields = node.members.filter((member) => member.name?.getText() === name);
    const written = fields.map((field) => describeProp(sources, name, undefined, field));
    const prop = describeProp(sources, name, declaration, commented);
    // The Lit plugin, if it is in use, has added the attribute under the property's own name.
    doc.attributes &&= doc.attributes.filter(
      (each) => each.fieldName !== name || each.name === prop?.attribute,
    );
    const known = doc.members?.find((member) => member.name === name);
    delete known?.attribute;
    if (!prop || written.includes(undefined) || name.startsWith('#')) continue;
    // A field's annotation says more than the declared type, which says more than the analyzer's guess.
    const isAnnotated =
      fields.some((field) => 'type' in field && field.type) ||
      written.some((each) => each?.type?.text !== 'unknown');
    const keepsType = isAnnotated || prop.type?.text === 'unknown';
    putProperty(doc, {
      ...prop,
      privacy: prop.privacy ?? known?.privacy,
      description: known?.description ?? prop.description,
      type: (keepsType && known?.type) || prop.type,
      default: known?.default ?? prop.default,
    });
  }
}

/**
 * Describes the properties of a class or class mixin, unless it is known not to be one of Knockon's.
 *
 * @param {Sources} sources
 * @param {ts.ClassLikeDeclaration} node
 * @param {ModuleDoc} moduleDoc
 */
export function addClassProps(sources, node, { declarations }) {
  const { ts } = sources;
  const root = rootOf(sources, node);
  if (!node.heritageClauses || /^(Lit|Reactive|HTML\w*)Element$/.test(root?.name ?? '')) return;
  const holder = ts.findAncestor(
    node,
    (each) => ts.isFunctionDeclaration(each) || ts.isVariableDeclaration(each),
  );
  const holderName = /** @type {ts.NamedDeclaration | undefined} */ (holder)?.name?.getText();
  const doc =
    declarations.find(({ kind, name }) => kind === 'mixin' && name === holderName) ??
    declarations.find(({ kind, name }) => kind === 'class' && name === node.name?.text);
  if (doc) describeClassProps(sources, node, doc);
}
