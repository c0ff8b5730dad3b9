// Gives the members of internal classes short names in dist/, which a user's minifier cannot know to be safe.
// It goes by type, so `error.message` stays while `node.message` is renamed.
import ts from 'typescript';

/**
 * By class, the members to shorten in it and in its subclasses. Leave out any that users or alien-signals see,
 * and any that is reached through an interface or by a string.
 */
const INTERNAL = {
  Source: `
    acknowledge announce callback changed changedAt checkedAt definition deliver detach emit
    endRun enqueue event goRound handle invoke limit listeners message notified observe observers onChange
    parent previous ranAt record request settle source spread store unlinkFrom unwatched updateParent version via wake`,
  Cell: 'connect disconnect fallback link read signal source storing write',
  Draft: 'commit field receive reset send shortMessage text',
};

const LETTERS = 'tesirnoalchudfpmgbyvwxkjqzTESIRNOALCHUDFPMGBYVWXKJQZ';

function shortNames(list) {
  const names = list.trim().split(/\s+/);
  if (names.length > LETTERS.length) throw new Error(`At most ${LETTERS.length} members can be shortened.`);
  return new Map(names.map((name, index) => [name, LETTERS[index]]));
}

/**
 * @param {ts.Program} program
 * @returns {ts.TransformerFactory<ts.SourceFile>}
 */
export function shortenMembers(program) {
  const checker = program.getTypeChecker();
  const tables = new Map(Object.entries(INTERNAL).map(([name, list]) => [name, shortNames(list)]));

  function tableOf(type) {
    // An instance of a generic class has its bases on its target.
    const [base] = (type.target ?? type).getBaseTypes() ?? [];
    return base ? tableOf(base) : tables.get(type.symbol?.name);
  }

  function shortNameOf(symbol) {
    const declaration = symbol?.valueDeclaration;
    if (!declaration) return undefined;
    const owner = ts.isParameter(declaration) ? declaration.parent.parent : declaration.parent;
    if (!ts.isClassLike(owner)) return undefined;
    const short = tableOf(checker.getDeclaredTypeOfSymbol(owner.symbol))?.get(symbol.name);
    if (short && ts.isParameter(declaration))
      throw new Error(`Cannot shorten ${symbol.name}, a parameter property. Declare it as a field.`);
    return short;
  }

  return (context) => {
    const { factory } = context;

    function visit(node) {
      // TypeScript would emit a `declare` field that has been changed, and so initialise it twice.
      if (ts.isPropertyDeclaration(node) && ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Ambient)
        return node;
      if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent) && !node.dotDotDotToken) {
        const { text } = node.propertyName ?? node.name;
        const short = text && shortNameOf(checker.getTypeAtLocation(node.parent).getProperty(text));
        const { name, initializer } = ts.visitEachChild(node, visit, context);
        if (short) return factory.updateBindingElement(node, undefined, short, name, initializer);
      } else if (ts.isIdentifier(node) && node.parent?.name === node) {
        const namesMember = ts.isPropertyAccessExpression(node.parent) || ts.isClassElement(node.parent);
        const short = namesMember && shortNameOf(checker.getSymbolAtLocation(node));
        if (short) return factory.createIdentifier(short);
      }
      return ts.visitEachChild(node, visit, context);
    }

    return (file) => ts.visitNode(file, visit);
  };
}
