// Compares the declarations of a release with today's, as syntax. Whatever is not a known kind of addition counts
// as a change, so a harmless rewrite may be reported, and then has to be accepted in writing.
import ts from 'typescript';
import { inputTypes } from './inputs.mjs';
import { declarationsIn, nameOf, referenceIn } from './parse.mjs';

const { SyntaxKind, ModifierFlags } = ts;

/**
 * @typedef {{ in: string, was: string | null, now: string | null }} Change
 *
 * @typedef {object} Context
 * @property {string} place Where the members of the present declaration are, as in `knockon > Options`.
 * @property {Change} change What to report for a difference: the innermost declaration or member.
 * @property {boolean} [isInput] Programs write values of this type, so a new required member breaks them.
 * @property {boolean} [isExact] An addition takes something away here, as in the keys of an `Omit`.
 * @property {boolean} [isTypeArgument]
 * @property {string[]} [renames] The renamed types that are being compared, to detect a cycle.
 */

const isClassOrInterface = (node) => ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node);
const isString = (node) => ts.isLiteralTypeNode(node) && ts.isStringLiteral(node.literal);
const hasFlag = (node, flag) => (ts.getCombinedModifierFlags(node) & flag) !== 0;
const isOptional = (node) => !!(node.questionToken ?? node.dotDotDotToken ?? node.initializer);
const isSeparator = ({ kind }) => kind === SyntaxKind.SemicolonToken || kind === SyntaxKind.CommaToken;
const childrenOf = (node) => node.getChildren().filter((child) => !isSeparator(child) && !ts.isJSDoc(child));
const heritageOf = (node) => node.heritageClauses?.flatMap(({ types }) => types) ?? [];
const withoutParentheses = (node) =>
  ts.isParenthesizedTypeNode(node) ? withoutParentheses(node.type) : node;

/** Members with the same key override or overload each other. */
const keyOf = (node) => `${hasFlag(node, ModifierFlags.Static)} ${nameOf(node) ?? node.kind}`;

/** A declaration on one line. A class or an interface is given without its members. */
export function lineOf(node) {
  const text = isClassOrInterface(node)
    ? node.getSourceFile().text.slice(node.getStart(), node.members.pos - 1)
    : node.getText();
  return text.replace(/\s+/g, ' ').trim();
}

function alternativesOf(node) {
  if (node.kind === SyntaxKind.NeverKeyword) return [];
  return ts.isUnionTypeNode(node) ? node.types : [node];
}

/** The classes or interfaces that one extends. Those that are given other type arguments than their own are left out. */
function basesOf(surface, node) {
  const texts = (nodes = []) => nodes.map((each) => nameOf(each) ?? each.getText()).join();
  return heritageOf(node)
    .filter(({ parent }) => parent.token === SyntaxKind.ExtendsKeyword)
    .flatMap((type) =>
      surface
        .named(referenceIn(type))
        .filter(
          (base) => isClassOrInterface(base) && texts(base.typeParameters) === texts(type.typeArguments),
        ),
    );
}

/** The declarations that make up a class or an interface: its own, and then its bases', the nearest first. */
function lineage(surface, parts) {
  const levels = [];
  const seen = new Set();
  let level = parts;
  while (level.length > 0) {
    levels.push(level);
    for (const node of level) seen.add(node);
    level = level.flatMap((node) => basesOf(surface, node)).filter((base) => !seen.has(base));
  }
  return levels;
}

/** Own and inherited members, without those that are overridden. Call signatures add up. */
function membersOf(levels) {
  const members = [];
  for (const level of levels) {
    const overridden = new Set(members.filter((each) => !ts.isCallSignatureDeclaration(each)).map(keyOf));
    members.push(...level.flatMap((node) => node.members).filter((each) => !overridden.has(keyOf(each))));
  }
  return members;
}

/** Whether a new member is one that existing programs would have to supply. */
function isDemand(member, isInput) {
  if (ts.isConstructorDeclaration(member)) return !member.parameters.every(isOptional);
  if (ts.isClassLike(member.parent)) return hasFlag(member, ModifierFlags.Abstract);
  return isInput && !member.questionToken && !ts.isIndexSignatureDeclaration(member);
}

/** Each method takes the release's node and then today's, and returns the changes between them. */
export class Comparison {
  #release;
  #current;
  #inputs;

  constructor(release, current) {
    this.#release = release;
    this.#current = current;
    this.#inputs = inputTypes(release);
  }

  /**
   * Finds each declaration or member of the release among today's. Overloads have to keep their order.
   *
   * @param {Partial<Context>} context
   * @returns {Change[]}
   */
  declarations(released, current, context) {
    const matched = new Map();
    return released.flatMap((was) => {
      const key = keyOf(was);
      const namesakes = current.filter((each) => keyOf(each) === key);
      const overloads = `${key} ${was.kind}`;
      const candidates = namesakes.slice(namesakes.indexOf(matched.get(overloads)) + 1);
      const attempts = candidates.map((now) => ({
        now,
        changes: this.#declaration(was, now, [released, current], context),
      }));
      const isSameKind = ({ now }) => Number(now.kind === was.kind);
      const [best] = attempts.sort(
        (a, b) => isSameKind(b) - isSameKind(a) || a.changes.length - b.changes.length,
      );
      if (!best) return [{ in: context.place, was: lineOf(was), now: null }];
      if (ts.isFunctionLike(was) && best.changes.length === 0) matched.set(overloads, best.now);
      return best.changes;
    });
  }

  /** `siblings` has the declarations beside each of the two, with which an interface may be merged. */
  #declaration(was, now, siblings, outer) {
    const name = nameOf(was);
    const isMember = ts.isClassElement(was) || ts.isTypeElement(was);
    const context = {
      ...outer,
      place: name ? `${outer.place} > ${name}` : outer.place,
      change: { in: outer.place, was: lineOf(was), now: lineOf(now) },
      isInput: isMember ? outer.isInput : this.#inputs.has(name),
      isTypeArgument: false,
    };
    if (was.kind !== now.kind || ts.getCombinedModifierFlags(was) !== ts.getCombinedModifierFlags(now))
      return [context.change];
    if (ts.isModuleDeclaration(was))
      return this.declarations(declarationsIn(was.body), declarationsIn(now.body), context);
    if (isClassOrInterface(was)) return this.#classOrInterface(was, now, siblings, context);
    if (ts.isEnumDeclaration(was)) return this.declarations(was.members, now.members, context);
    return this.signature(was, now, context);
  }

  #classOrInterface(was, now, [released, current], context) {
    const partsOf = (node, siblings) =>
      siblings.filter((each) => isClassOrInterface(each) && nameOf(each) === nameOf(node));
    const levels = lineage(this.#current, partsOf(now, current));
    const members = membersOf(levels);
    const heritage = levels.flat().flatMap(heritageOf);
    const releasedMembers = membersOf(lineage(this.#release, partsOf(was, released)));

    // Users cannot name a base that is not exported, so it may go if all that it gave is still there.
    const compareWith = (node) => [
      ...this.declarations(
        node.members.filter((member) => releasedMembers.includes(member)),
        members,
        context,
      ),
      ...heritageOf(node).flatMap((type) => {
        const isKept = (each) =>
          referenceIn(each) === referenceIn(type) && this.#type(type, each, context).length === 0;
        if (heritage.some(isKept)) return [];
        const reached = this.#release.reached(referenceIn(type));
        const hiddenBases = basesOf(this.#release, node).filter((base) => reached.includes(base));
        return hiddenBases.length > 0 ? hiddenBases.flatMap(compareWith) : [context.change];
      }),
    ];
    return [
      ...this.#list(was.typeParameters, now.typeParameters, context, (added) => added.default),
      ...compareWith(was),
      ...this.#newMembers(releasedMembers, members, context),
    ];
  }

  #newMembers(released, current, { place, isInput, isExact }) {
    const known = new Set(released.map(keyOf));
    return current
      .filter((member) => !known.has(keyOf(member)) && (isExact || isDemand(member, isInput)))
      .map((member) => ({ in: place, was: null, now: lineOf(member) }));
  }

  /**
   * Compares all but the name of a function, a property, a variable, a type alias or a parameter.
   *
   * @param {Context} context
   */
  signature(was, now, context) {
    const inner = { ...context, isTypeArgument: false };
    const isThis = (node) => nameOf(node) === 'this';
    if (isThis(was) !== isThis(now)) return [context.change];
    return [
      ...this.#list(was.typeParameters, now.typeParameters, inner, (added) => added.default),
      ...this.#list(was.parameters, now.parameters, { ...inner, isInput: true }, isOptional),
      ...['dotDotDotToken', 'questionToken', 'type'].flatMap((part) =>
        this.#type(was[part], now[part], inner),
      ),
      ...this.#type(was.initializer, now.initializer, inner),
    ];
  }

  /** Compares in order. Today's list may go on with items that `mayBeAdded`. */
  #list(released = [], current = [], context, mayBeAdded = () => false) {
    const added = current.slice(released.length);
    if (added.some((item) => context.isExact || !mayBeAdded(item))) return [context.change];
    return released.flatMap((was, index) => this.#type(was, current[index], context));
  }

  #type(wasWritten, nowWritten, context) {
    if (!wasWritten || !nowWritten) return wasWritten === nowWritten ? [] : [context.change];
    const [was, now] = [withoutParentheses(wasWritten), withoutParentheses(nowWritten)];
    if ([was, now].some((node) => ts.isUnionTypeNode(node) || isString(node)))
      return this.#union(was, now, context);
    // The adapters' types give `object` as the events of a tag that has none yet.
    if (was.kind === SyntaxKind.ObjectKeyword && ts.isTypeLiteralNode(now) && context.isTypeArgument)
      return this.#newMembers([], now.members, context);
    if (was.kind !== now.kind) return [context.change];
    if (ts.isTypeLiteralNode(was)) {
      return [
        ...this.declarations(was.members, now.members, context),
        ...this.#newMembers(was.members, now.members, context),
      ];
    }
    if (ts.isFunctionLike(was) || ts.isParameter(was)) return this.signature(was, now, context);
    if (referenceIn(was)) return this.#reference(was, now, context);
    if (ts.isConditionalTypeNode(was)) {
      const exact = { ...context, isExact: true };
      return [
        ...this.#list([was.checkType, was.extendsType], [now.checkType, now.extendsType], exact),
        ...this.#list([was.trueType, was.falseType], [now.trueType, now.falseType], context),
      ];
    }
    if (ts.isStringLiteral(was)) return was.text === now.text ? [] : [context.change];
    if (ts.isToken(was)) return was.getText() === now.getText() ? [] : [context.change];
    return this.#list(childrenOf(was), childrenOf(now), context);
  }

  /** The order does not matter, and a union of names may gain a name. */
  #union(was, now, context) {
    const [released, current] = [alternativesOf(was), alternativesOf(now)];
    const isSame = (a, b) =>
      isString(a) || isString(b)
        ? isString(a) && isString(b) && a.literal.text === b.literal.text
        : this.#type(a, b, context).length === 0;
    const takesNames = !context.isExact && (released.length === 0 || released.some(isString));
    const keepsAll = released.every((a) => current.some((b) => isSame(a, b)));
    const addsOnlyNames = current.every(
      (b) => (takesNames && isString(b)) || released.some((a) => isSame(a, b)),
    );
    return keepsAll && addsOnlyNames ? [] : [context.change];
  }

  #reference(was, now, context) {
    const [oldName, newName] = [referenceIn(was), referenceIn(now)];
    const [released, current] = [was.typeArguments ?? [], now.typeArguments ?? []];
    if (released.length !== current.length) return [context.change];
    // The arguments of our own generic types are data for them, such as a tag's events, and not values to supply.
    const isInput = context.isInput && this.#release.named(oldName).length === 0;
    const changes = released.flatMap((type, index) => {
      const isExact = context.isExact || (index === 1 && ['Omit', 'Exclude'].includes(oldName));
      return this.#type(type, current[index], { ...context, isInput, isExact, isTypeArgument: true });
    });
    const [oldPath, newPath] = [was, now].map((node) => node.getText().split('<')[0]);
    if (oldPath === newPath || this.#isRenamed(oldName, newName, context)) return changes;
    return [context.change];
  }

  /** Whether a type that users cannot import has only got another name. */
  #isRenamed(oldName, newName, { renames = [], place }) {
    const rename = `${oldName} ${newName}`;
    if (renames.includes(rename)) return true;
    const [released, current] = [this.#release.reached(oldName), this.#current.named(newName)];
    const context = { place, renames: [...renames, rename] };
    const isKept = (was) =>
      current.some((now) => this.#declaration(was, now, [released, current], context).length === 0);
    return released.length > 0 && released.every(isKept);
  }
}
