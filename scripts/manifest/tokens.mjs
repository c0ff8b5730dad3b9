import { posix } from 'node:path';

const TOKENS = 'elements/shared/styles/tokens.ts';

/** A token's line of JSDoc, its constant, its custom property and its default. */
const TOKEN = /\/\*\* (.+) \*\/\nexport const (\w+) =\s+css`var\((--[\w-]+), (.+)\)`/g;
const REFERENCE = /\$\{(\w+)\}/g;

/** An analyzer plugin that lists for each element the tokens that its styles import, by any route. */
export function designTokens() {
  /** For each module, what it imports: `{ from, names }`. */
  const imports = new Map();
  const tokens = new Map();

  function importedTokens(path) {
    const modules = new Set([path]);
    const used = new Set();
    // A set's iterator also visits what is added on the way.
    for (const module of modules) {
      for (const { from, names } of imports.get(module) ?? []) {
        modules.add(from);
        if (from === TOKENS) for (const name of names) used.add(name);
      }
    }
    for (const name of used) {
      if (!tokens.has(name)) throw new Error(`The token ${name} needs one line of JSDoc, for the manifest.`);
      for (const [, inner] of tokens.get(name).default.matchAll(REFERENCE)) used.add(inner);
    }
    return [...tokens]
      .filter(([name]) => used.has(name))
      .map(([, token]) => ({
        ...token,
        default: token.default.replace(REFERENCE, (_, inner) => `var(${tokens.get(inner).name})`),
      }));
  }

  return {
    name: 'design-tokens',
    collectPhase({ ts, node }) {
      if (!ts.isSourceFile(node)) return;
      imports.set(
        node.fileName,
        node.statements
          .filter((statement) => ts.isImportDeclaration(statement) && !statement.importClause?.isTypeOnly)
          .map(({ moduleSpecifier, importClause }) => ({
            from: posix.join(node.fileName, '..', moduleSpecifier.text).replace(/js$/, 'ts'),
            names: importClause?.namedBindings?.elements?.map((e) => (e.propertyName ?? e.name).text) ?? [],
          })),
      );
      if (node.fileName !== TOKENS) return;
      for (const [, description, constant, name, value] of node.text.matchAll(TOKEN))
        tokens.set(constant, { description, name, default: value });
    },
    packageLinkPhase({ customElementsManifest: { modules } }) {
      for (const { path, declarations } of modules) {
        for (const element of declarations.filter(({ tagName }) => tagName))
          element.cssProperties = [...(element.cssProperties ?? []), ...importedTokens(path)];
      }
    },
  };
}
