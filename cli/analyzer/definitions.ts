import type ts from 'typescript';
import { pascalCase } from '../names.js';
import { describeClassProps, externalBaseOf } from './classes.js';
import { describeComponent } from './components.js';
import type { ClassDoc, ModuleDoc, Reference } from './entries.js';
import { applyComment, commentOn, isHidden, tagText, type Comment } from './jsdoc.js';
import type { Sources } from './sources.js';

/** Whether a call is one of `components.register` or `defineElement`. */
function definesTag(sources: Sources, { expression }: ts.CallExpression): boolean {
  const callee = sources.resolve(expression);
  if (callee && sources.ts.isPropertyAccessExpression(callee) && callee.name.text === 'register')
    return sources.external(callee.expression)?.name === 'components';
  return sources.isKnockonExport(expression, 'defineElement');
}

/** A definition, or the default export of the module that its `load` imports. */
function resolveDefinition(sources: Sources, node: ts.Node): ts.Node | undefined {
  const { ts } = sources;
  const load = sources.resolve(sources.members(node).get('load'));
  const importIn = (part: ts.Node): string | undefined =>
    ts.isCallExpression(part) && part.expression.kind === ts.SyntaxKind.ImportKeyword
      ? sources.text(part.arguments[0])
      : ts.forEachChild(part, importIn);
  const specifier = load && importIn(load);
  const loaded = specifier ? sources.exported(load, specifier, 'default') : undefined;
  return sources.resolve(loaded ?? node);
}

/** The comment on the statement that a node is the value of. */
function statementComment({ ts }: Sources, node: ts.Node | undefined): Comment | undefined {
  const statement = ts.findAncestor(node, ts.isStatement);
  return statement && commentOn(statement);
}

/** A declaration for an element that has no class of its own in the source. */
function createClassDoc(sources: Sources, tagName: string, definition: ts.Node | undefined): ClassDoc {
  let name = pascalCase(tagName);
  const base = externalBaseOf(sources, definition);
  while (sources.classNames.has(name) || name === base?.name) name += 'Element';
  sources.classNames.add(name);
  const doc: ClassDoc = { kind: 'class', name, tagName, customElement: true };
  if (base?.from?.startsWith('.')) doc.superclass = { name: base.name, module: base.from };
  else if (base?.from) doc.superclass = { name: base.name, package: base.from };
  if (definition && sources.ts.isClassLike(definition)) describeClassProps(sources, definition, doc);
  else describeComponent(sources, definition, doc);
  return doc;
}

/** Records the tag that a call of `components.register` or `defineElement` defines. */
export function addDefinition(sources: Sources, call: ts.CallExpression, moduleDoc: ModuleDoc): void {
  if (call.arguments.length < 2 || !definesTag(sources, call)) return;
  const definition = resolveDefinition(sources, call.arguments[1]);
  const callComment = statementComment(sources, call);
  const tagName = sources.text(call.arguments[0]) ?? tagText(callComment, 'tag', 'tagname');
  // A name with no hyphen is a component, and not an element.
  if (!tagName?.includes('-')) return;
  const isImported = !!sources.external(definition);
  const comments = [isImported ? undefined : statementComment(sources, definition), callComment];
  if (comments.some(isHidden)) return;

  let declaration: Reference;
  if (definition && sources.ts.isClassDeclaration(definition) && definition.name) {
    declaration = { name: definition.name.text, module: definition.getSourceFile().fileName };
  } else {
    const doc = createClassDoc(sources, tagName, definition);
    for (const comment of comments) applyComment(doc, comment);
    moduleDoc.declarations.push(doc);
    declaration = { name: doc.name, module: moduleDoc.path };
  }
  moduleDoc.exports.push({ kind: 'custom-element-definition', name: tagName, declaration });
}
