import ts from 'typescript';
import { nameOf, referenceIn } from './parse.mjs';

const isOptions = (node) =>
  ts.isInterfaceDeclaration(node) &&
  node.members.length > 0 &&
  node.members.every((each) => each.questionToken);

/**
 * The names of the types that a program may write values of: those that a parameter takes, and interfaces of
 * options. What the parameter of a callback takes comes from the library, and so does not count.
 *
 * @param {import('./parse.mjs').Surface} surface
 */
export function inputTypes(surface) {
  const names = new Set(surface.own.filter(isOptions).map(nameOf));

  function visit(node, isInput) {
    const name = referenceIn(node);
    if (name && isInput) names.add(name);
    ts.forEachChild(node, (child) => visit(child, ts.isParameter(child) ? !isInput : isInput));
  }

  // A type alias may describe a callback, so its parameters count only once it is known to be an input.
  for (const node of surface.own) if (!ts.isTypeAliasDeclaration(node)) visit(node, false);
  // A set's iterator also visits what is added on the way.
  for (const name of names) for (const node of surface.named(name)) visit(node, true);
  return names;
}
