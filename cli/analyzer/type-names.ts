// What a name in a type stands for. `Sources` follows values, and a type may have the same name as one of those.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type ts from 'typescript';
import type { Origin, Sources } from './sources.js';

/** A declaration in the analyzed files, or an export of a package. */
export type Named =
  { node: ts.NamedDeclaration; origin?: never } | { origin: Required<Origin>; node?: never };

/** What an export statement or modifier exports: `name` from this file, or from the module `from`. */
interface Export extends Origin {
  as: string;
}

const IMPORT_TAG = /@import\s+(?:\{([^}]*)\}|\*\s+as\s+([\w$]+))\s+from\s+['"]([^'"]+)/g;
const GLOBAL_DECLARATION = /^(?:declare )?(?:interface|type|var|class|namespace|function) (\w+)/gm;

let globals: Set<string> | undefined;

/** Whether JavaScript or the browser has something of this name, by the declarations that come with TypeScript. */
export function isGlobal({ ts }: Sources, name: string): boolean {
  if (!globals) {
    const folder = dirname(ts.getDefaultLibFilePath({}));
    const files = readdirSync(folder).filter((file) => /^lib\.(es|dom|decorators).*\.d\.ts$/.test(file));
    const text = files.map((file) => readFileSync(join(folder, file), 'utf8')).join('\n');
    globals = new Set(['globalThis', ...[...text.matchAll(GLOBAL_DECLARATION)].map(([, name]) => name)]);
  }
  return globals.has(name);
}

/** The `@typedef` and `@callback` tags of a JavaScript file, which exports them all. */
function typedefsIn({ ts }: Sources, file: ts.SourceFile): ts.NamedDeclaration[] {
  if (!(file.flags & ts.NodeFlags.JavaScriptFile)) return [];
  return [...file.statements, file.endOfFileToken]
    .flatMap((node) => (node as { jsDoc?: ts.JSDoc[] }).jsDoc ?? [])
    .flatMap(({ tags }) => tags ?? [])
    .filter((tag) => ts.isJSDocTypedefTag(tag) || ts.isJSDocCallbackTag(tag));
}

/** What a file declares at its top, the types before the values. */
function declarationsIn(sources: Sources, file: ts.SourceFile): ts.NamedDeclaration[] {
  const { ts } = sources;
  const types = file.statements.filter(
    (node) =>
      ts.isTypeAliasDeclaration(node) ||
      ts.isInterfaceDeclaration(node) ||
      ts.isClassDeclaration(node) ||
      ts.isEnumDeclaration(node) ||
      ts.isModuleDeclaration(node),
  );
  const variables = file.statements
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => declarationList.declarations);
  const functions = file.statements.filter(ts.isFunctionDeclaration);
  return [...types, ...typedefsIn(sources, file), ...variables, ...functions];
}

function exportsOf(sources: Sources, file: ts.SourceFile): Export[] {
  const { ts } = sources;
  const typedefs = typedefsIn(sources, file);
  const modified = declarationsIn(sources, file).flatMap((node): Export[] => {
    const name = node.name?.getText() ?? '';
    const flags = ts.getCombinedModifierFlags(node);
    if (flags & ts.ModifierFlags.Default) return [{ name, as: 'default' }];
    return flags & ts.ModifierFlags.Export || typedefs.includes(node) ? [{ name, as: name }] : [];
  });
  const stated = file.statements.flatMap((node): Export[] => {
    if (ts.isExportAssignment(node)) return [{ name: node.expression.getText(), as: 'default' }];
    if (!ts.isExportDeclaration(node)) return [];
    const from = sources.text(node.moduleSpecifier);
    if (!node.exportClause) return [{ name: '*', as: '*', from }];
    const elements = ts.isNamedExports(node.exportClause) ? node.exportClause.elements : [];
    return elements.map(({ name, propertyName = name }) => ({
      name: propertyName.text,
      as: name.text,
      from,
    }));
  });
  return [...modified, ...stated];
}

/** What a file imports as `name`, with a statement or with an `@import` tag. A namespace has the name `*`. */
export function importIn(sources: Sources, file: ts.SourceFile, name: string): Required<Origin> | undefined {
  for (const [, list = '', namespace, from] of file.text.matchAll(IMPORT_TAG)) {
    if (namespace === name) return { name: '*', from };
    const pairs = list.split(',').map((item) =>
      item
        .replaceAll('*', '')
        .trim()
        .split(/\s+as\s+/),
    );
    const pair = pairs.find((names) => names.at(-1) === name);
    if (pair) return { name: pair[0], from };
  }
  return sources.importedAs(file, name);
}

/** What `importer` gets when it imports something. */
export function findImported(
  sources: Sources,
  importer: ts.SourceFile,
  origin: Required<Origin>,
  trail: ts.SourceFile[] = [],
): Named | undefined {
  // Anything else is a relative path, or an alias that only this library's own build knows.
  if (/^(@[\w.-]+\/)?\w/.test(origin.from)) return { origin };
  const file = sources.fileAt(importer, origin.from);
  return file && findExported(sources, file, origin.name, trail);
}

/** What a file exports as `name`. */
export function findExported(
  sources: Sources,
  file: ts.SourceFile,
  name: string,
  trail: ts.SourceFile[] = [],
): Named | undefined {
  if (trail.includes(file)) return undefined;
  const further = [...trail, file];
  const exports = exportsOf(sources, file);
  const entry = exports.find(({ as }) => as === name);
  if (entry?.from) return findImported(sources, file, { name: entry.name, from: entry.from }, further);
  if (entry) return findNamed(sources, file, entry.name, further);
  // A package that is passed on whole may or may not have the name, so only the library's own files count.
  return exports
    .filter(({ as }) => as === '*')
    .map(({ from = '' }) => findImported(sources, file, { name, from }, further))
    .find((found) => found?.node);
}

/** What a file declares or imports as `name`. */
export function findNamed(
  sources: Sources,
  file: ts.SourceFile,
  name: string,
  trail: ts.SourceFile[] = [],
): Named | undefined {
  const node = declarationsIn(sources, file).find((each) => each.name?.getText() === name);
  if (node) return { node };
  const origin = importIn(sources, file, name);
  return origin && findImported(sources, file, origin, trail);
}

/** The only declaration that is exported as `name`. A type in a comment is often not imported where it is named. */
export function findAnywhere(sources: Sources, name: string): Named | undefined {
  const nodes = new Set(sources.files().flatMap((file) => findExported(sources, file, name)?.node ?? []));
  return nodes.size === 1 ? { node: [...nodes][0] } : undefined;
}

/** The name by which a file exports a declaration, unless it does not, or only as its default. */
export function exportedName(sources: Sources, file: ts.SourceFile, node: ts.Node): string | undefined {
  return exportsOf(sources, file)
    .map(({ as }) => as)
    .find((name) => name !== 'default' && name !== '*' && findExported(sources, file, name)?.node === node);
}
