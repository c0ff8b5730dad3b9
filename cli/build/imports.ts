import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type TypeScript from 'typescript';

/** TypeScript's code for a module that it cannot find. */
const NOT_FOUND = 2307;

const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;

/**
 * The relative imports that name no file, such as `./theme` for `./theme.js`. A bundler would guess the file, but Node
 * would fail. TypeScript reports the others, and is silent about these: an import with no names, and any in JavaScript.
 */
export function unloadableImports(
  ts: typeof TypeScript,
  file: TypeScript.SourceFile,
): TypeScript.Diagnostic[] {
  const isJavaScript = /\.m?jsx?$/.test(file.fileName);
  return file.statements.flatMap((statement) => {
    if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement)) return [];
    const { moduleSpecifier: specifier } = statement;
    if (!specifier || !ts.isStringLiteral(specifier) || !specifier.text.startsWith('.')) return [];
    if (!isJavaScript && (ts.isExportDeclaration(statement) || statement.importClause)) return [];
    const path = resolve(dirname(file.fileName), specifier.text);
    const sources = ['ts', 'tsx', 'jsx'].map((extension) => path.replace(/(?<=\.m?)js$/, extension));
    if ([path, ...sources].some(isFile)) return [];
    return {
      file,
      start: specifier.getStart(file),
      length: specifier.getWidth(file),
      category: ts.DiagnosticCategory.Error,
      code: NOT_FOUND,
      messageText: `Cannot find module '${specifier.text}'. Name the file with its extension, as in './theme.js'.`,
    };
  });
}
