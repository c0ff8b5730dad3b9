// The faults that TypeScript's own check lets through, and that would break the build or the package.
import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type TypeScript from 'typescript';

/** TypeScript's codes for the errors that these resemble. */
const NOT_FOUND = 2307;
const ONLY_IN_TYPESCRIPT = 8009;

const isJavaScript = ({ fileName }: TypeScript.SourceFile): boolean => /\.m?jsx?$/.test(fileName);

const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;

/**
 * The relative imports that name no file, such as `./theme` for `./theme.js`. A bundler would guess the file, but Node
 * would fail. TypeScript reports the others, and is silent about these: an import with no names, and any in JavaScript.
 */
function unloadableImports(ts: typeof TypeScript, file: TypeScript.SourceFile): TypeScript.StringLiteral[] {
  return file.statements.flatMap((statement) => {
    if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement)) return [];
    const { moduleSpecifier: specifier } = statement;
    if (!specifier || !ts.isStringLiteral(specifier) || !specifier.text.startsWith('.')) return [];
    if (!isJavaScript(file) && (ts.isExportDeclaration(statement) || statement.importClause)) return [];
    const path = resolve(dirname(file.fileName), specifier.text);
    const sources = ['ts', 'tsx', 'jsx'].map((extension) => path.replace(/(?<=\.m?)js$/, extension));
    return [path, ...sources].some(isFile) ? [] : specifier;
  });
}

/** The `accessor` keywords in JavaScript, on which TypeScript crashes when it writes the declarations. */
function undeclarableAccessors(ts: typeof TypeScript, file: TypeScript.SourceFile): TypeScript.Node[] {
  const found: TypeScript.Node[] = [];
  function visit(node: TypeScript.Node): void {
    if (node.kind === ts.SyntaxKind.AccessorKeyword) found.push(node);
    node.forEachChild(visit);
  }
  if (isJavaScript(file)) visit(file);
  return found;
}

export function unreportedFaults(
  ts: typeof TypeScript,
  file: TypeScript.SourceFile,
): TypeScript.Diagnostic[] {
  const errorAt = (node: TypeScript.Node, code: number, messageText: string): TypeScript.Diagnostic => ({
    file,
    start: node.getStart(file),
    length: node.getWidth(file),
    category: ts.DiagnosticCategory.Error,
    code,
    messageText,
  });
  return [
    ...unloadableImports(ts, file).map((node) =>
      errorAt(
        node,
        NOT_FOUND,
        `Cannot find module '${node.text}'. Name the file with its extension, as in './theme.js'.`,
      ),
    ),
    ...undeclarableAccessors(ts, file).map((node) =>
      errorAt(
        node,
        ONLY_IN_TYPESCRIPT,
        `'accessor' needs a TypeScript file. Remove the word, or rename the file to .ts.`,
      ),
    ),
  ];
}
