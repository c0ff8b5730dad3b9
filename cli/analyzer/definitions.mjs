import { pascalCase } from '../names.mjs';
import { describeClassProps, rootOf } from './classes.mjs';
import { describeComponent } from './components.mjs';
import { applyComment, commentOn, isHidden, tagText } from './jsdoc.mjs';

/** @import ts from 'typescript' */
/** @import { ClassDoc, ModuleDoc } from './entries.mjs' */
/** @import { Sources } from './sources.mjs' */

/**
 * @param {Sources} sources
 * @param {ts.CallExpression} call
 */
function definesTag(sources, { expression }) {
  const callee = sources.resolve(expression);
  if (callee && sources.ts.isPropertyAccessExpression(callee) && callee.name.text === 'register')
    return sources.external(callee.expression)?.name === 'components';
  return (sources.external(expression)?.name ?? expression.getText()) === 'defineElement';
}

/**
 * A definition, or the default export of the module that its `load` imports.
 *
 * @param {Sources} sources
 * @param {ts.Node | undefined} node
 */
function loaded(sources, node) {
  const { ts } = sources;
  const load = sources.resolve(sources.members(node).get('load'));
  /** @type {(part: ts.Node) => string | undefined} */
  const importIn = (part) =>
    ts.isCallExpression(part) && part.expression.kind === ts.SyntaxKind.ImportKeyword
      ? sources.text(part.arguments[0])
      : ts.forEachChild(part, importIn);
  const specifier = load && importIn(load);
  return sources.resolve((specifier && sources.exported(load, specifier, 'default')) || node);
}

/**
 * The comment on the statement that a node is the value of.
 *
 * @param {Sources} sources
 * @param {ts.Node | undefined} node
 */
function statementComment({ ts }, node) {
  const statement = ts.findAncestor(node, ts.isStatement);
  return statement && commentOn(statement);
}

/**
 * A declaration for an element that has no class of its own in the source.
 *
 * @param {Sources} sources
 * @param {string} tagName
 * @param {ts.Node | undefined} definition
 */
function declare(sources, tagName, definition) {
  let name = pascalCase(tagName);
  const root = rootOf(sources, definition);
  while (sources.classNames.has(name) || name === root?.name) name += 'Element';
  sources.classNames.add(name);
  /** @type {ClassDoc} */
  const doc = { kind: 'class', name, tagName, customElement: true };
  if (root?.from)
    doc.superclass = { name: root.name, [root.from[0] === '.' ? 'module' : 'package']: root.from };
  if (definition && sources.ts.isClassLike(definition)) describeClassProps(sources, definition, doc);
  else describeComponent(sources, definition, doc);
  return doc;
}

/**
 * Records the tag that a call of `components.register` or `defineElement` defines.
 *
 * @param {Sources} sources
 * @param {ts.CallExpression} call
 * @param {ModuleDoc} moduleDoc
 */
export function addDefinition(sources, call, moduleDoc) {
  if (call.arguments.length < 2 || !definesTag(sources, call)) return;
  const definition = loaded(sources, call.arguments[1]);
  const own = statementComment(sources, call);
  const tagName = sources.text(call.arguments[0]) ?? tagText(own, 'tag', 'tagname');
  // A name with no hyphen is a component, and not an element.
  if (!tagName?.includes('-')) return;
  const isImported = !!sources.external(definition);
  const comments = [isImported ? undefined : statementComment(sources, definition), own];
  if (comments.some(isHidden)) return;

  let declaration;
  if (definition && sources.ts.isClassDeclaration(definition) && definition.name) {
    declaration = { name: definition.name.text, module: definition.getSourceFile().fileName };
  } else {
    const doc = declare(sources, tagName, definition);
    for (const comment of comments) applyComment(doc, comment);
    moduleDoc.declarations.push(doc);
    declaration = { name: doc.name, module: moduleDoc.path };
  }
  moduleDoc.exports.push({ kind: 'custom-element-definition', name: tagName, declaration });
}
