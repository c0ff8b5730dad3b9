// The analyzer fails on some code that is correct. These give it the parts that it expects of such code.
import { posix } from 'node:path';
import type ts from 'typescript';
import { pascalCase } from '../names.js';
import type { Sources } from './sources.js';

/** Its Lit plugin reads the `text` of each `type` option, which `types.oneOf(…)` does not have. */
function shieldPropType({ ts }: Sources, node: ts.Node): void {
  if (!ts.isPropertyAssignment(node) || node.name.getText() !== 'type' || 'text' in node.initializer) return;
  if (ts.findAncestor(node, ts.isClassElement)?.name?.getText() === 'properties')
    Object.assign(node.initializer, { text: 'unknown' });
}

/** It looks a class up by its name, so `export default class extends…` gets one, after its file. */
function shieldDefaultClass({ ts }: Sources, node: ts.Node): void {
  if (!ts.isClassDeclaration(node) || node.name) return;
  const file = node.getSourceFile();
  const words = new Set(file.text.match(/[\w$]+/g));
  let name = pascalCase(posix.parse(file.fileName).name.replace(/\W+/g, '-')).replace(/^\d*/, '');
  while (!name || words.has(name)) name += 'Element';
  const identifier = Object.assign(ts.factory.createIdentifier(name), { parent: node, getText: () => name });
  Object.assign(node, { name: identifier });
}

/** It takes each call in an `extends` clause for a mixin, and reads its first argument. */
function shieldBaseFactory({ ts }: Sources, node: ts.Node): void {
  if (!ts.isCallExpression(node) || node.arguments.length || !ts.findAncestor(node, ts.isHeritageClause))
    return;
  const nothing = Object.assign(ts.factory.createNull(), { parent: node, getText: () => 'null' });
  Object.assign(node, { arguments: ts.factory.createNodeArray([nothing]) });
}

/** It copies the text of a tag such as `@deprecated`, which is a list of nodes if there is a `{@link}` in it. */
function shieldLinks({ ts }: Sources, node: ts.Node): void {
  for (const { tags = [] } of (node as { jsDoc?: ts.JSDoc[] }).jsDoc ?? [])
    for (const tag of tags) Object.assign(tag, { comment: ts.getTextOfJSDocComment(tag.comment) });
}

export function shieldAnalyzer(sources: Sources, node: ts.Node): void {
  shieldPropType(sources, node);
  shieldDefaultClass(sources, node);
  shieldBaseFactory(sources, node);
  shieldLinks(sources, node);
}
