// What a class extends. The analyzer goes by names alone, which fails for an alias and for a name that is used twice.
import type ts from 'typescript';
import type { Origin, Sources } from './sources.js';

/** A base class or a mixin: a class in the analyzed files, or what comes from outside them. */
export type Base = { node: ts.ClassLikeDeclaration; origin?: never } | { origin: Origin; node?: never };

export interface Heritage {
  /** The outermost first. */
  mixins: Base[];
  superclass?: Base;
  typeArguments?: readonly ts.TypeNode[];
}

/** The class that a mixin makes, also through a wrapper such as `dedupeMixin`. */
function mixinOf(sources: Sources, callee: ts.Node | undefined, trail: ts.Node[] = []): Base | undefined {
  const { ts } = sources;
  const value = sources.resolve(callee);
  if (!value || trail.includes(value)) return undefined;
  if (ts.isCallExpression(value)) return mixinOf(sources, value.arguments[0], [...trail, value]);
  const classIn = (part: ts.Node): ts.ClassLikeDeclaration | undefined =>
    ts.isClassLike(part) ? part : ts.forEachChild(part, classIn);
  const node = ts.isFunctionLike(value) && classIn(value);
  if (node) return { node };
  const origin = sources.external(value);
  return origin && { origin };
}

/** What an expression such as `Sized(Base)` is made of. */
export function heritageIn(
  sources: Sources,
  expression: ts.Node | undefined,
  trail: ts.Node[] = [],
): Heritage {
  const { ts } = sources;
  const value = sources.resolve(expression);
  if (!value || trail.includes(value)) return { mixins: [] };
  if (ts.isClassLike(value)) return { mixins: [], superclass: { node: value } };
  if (ts.isCallExpression(value)) {
    const inner = heritageIn(sources, value.arguments[0], [...trail, value]);
    const mixin = mixinOf(sources, value.expression);
    return mixin ? { ...inner, mixins: [mixin, ...inner.mixins] } : inner;
  }
  const origin = sources.external(value);
  return { mixins: [], superclass: origin && { origin } };
}

export function heritageOf(sources: Sources, node: ts.ClassLikeDeclaration): Heritage {
  const { ts } = sources;
  const [base] =
    node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types ?? [];
  const typeArguments = base?.typeArguments ?? ts.getJSDocAugmentsTag(node)?.class.typeArguments;
  return { ...heritageIn(sources, base?.expression), typeArguments };
}

/** Follows a class's bases up to the first that is outside the analyzed files. */
export function externalBaseOf(
  sources: Sources,
  node: ts.ClassLikeDeclaration,
  trail: ts.Node[] = [],
): Origin | undefined {
  if (trail.includes(node)) return undefined;
  if (sources.isKnockonExport(node, 'KnockonElement')) return { name: 'KnockonElement' };
  const { superclass } = heritageOf(sources, node);
  return superclass?.node ? externalBaseOf(sources, superclass.node, [...trail, node]) : superclass?.origin;
}
