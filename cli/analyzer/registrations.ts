import type ts from 'typescript';
import { commentOn, tagText, type Comment } from './jsdoc.js';
import type { Sources } from './sources.js';

/** A call of `components.register`, `defineElement` or `customElements.define`, or a `@customElement`. */
export interface Registration {
  name: string | undefined;
  /** The definition or the class, as it was passed. */
  given: ts.Node;
  comment: Comment | undefined;
}

function definesTag(sources: Sources, { expression }: ts.CallExpression): boolean {
  const callee = sources.resolve(expression);
  if (callee && sources.ts.isPropertyAccessExpression(callee) && callee.name.text === 'register')
    return sources.external(callee.expression)?.name === 'components';
  if (/(^|\.)customElements\??\.define$/.test(expression.getText())) return true;
  return sources.isKnockonExport(expression, 'defineElement');
}

/** The comment on the statement that a node is the value of. */
export function statementComment({ ts }: Sources, node: ts.Node | undefined): Comment | undefined {
  const statement = ts.findAncestor(node, ts.isStatement);
  return statement && commentOn(statement);
}

/** What a call registers, if it does: a name and a definition, or a definition that has a `name`. */
export function registrationOf(sources: Sources, call: ts.CallExpression): Registration | undefined {
  const isDecorator =
    sources.ts.isDecorator(call.parent) && sources.external(call.expression)?.name === 'customElement';
  if (!call.arguments.length || !(isDecorator || definesTag(sources, call))) return undefined;
  const [first, given = isDecorator ? call.parent.parent : first] = call.arguments;
  const name = given === first ? sources.members(first).get('name') : first;
  const comment = statementComment(sources, call);
  return { name: sources.text(name) ?? tagText(comment, 'tag', 'tagname'), given, comment };
}

/** The registration of `name` in any of the analyzed files. */
export function findRegistration(sources: Sources, name: string): Registration | undefined {
  for (const call of sources.allCalls()) {
    const registration = registrationOf(sources, call);
    if (registration?.name === name) return registration;
  }
  return undefined;
}

/** A definition, or the default export of the module that its `load` imports. */
export function resolveDefinition(sources: Sources, node: ts.Node): ts.Node | undefined {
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
