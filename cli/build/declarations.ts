// Writes the declarations, from a copy of the source without what would keep users from extending an element.
import type TypeScript from 'typescript';
import type { Compiler } from './compiler.js';

type Transformer = TypeScript.TransformerFactory<TypeScript.SourceFile | TypeScript.Bundle>;

/**
 * An element takes the types of these from its base. With a type that is inferred from one value, a subclass could not
 * give another, and the type of `properties` often has no name that a declaration could use.
 */
const INHERITED = ['properties', 'styles'];

function isInherited(ts: typeof TypeScript, checker: TypeScript.TypeChecker, node: TypeScript.Node): boolean {
  if (!ts.isPropertyDeclaration(node) && !ts.isGetAccessor(node)) return false;
  if (!INHERITED.includes(node.name.getText()) || node.type || ts.getJSDocType(node)) return false;
  const isStatic = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Static;
  const base = ts.isClassLike(node.parent) && node.parent.heritageClauses?.[0].types[0];
  return !!isStatic && !!base && !!checker.getTypeAtLocation(base).getProperty('requestUpdate');
}

/**
 * The file's text with spaces in place of those members, and of each `accessor`: TypeScript refuses a subclass's
 * `declare value: …` when the base calls it an accessor. All else keeps its line and column, for the errors.
 */
function withoutObstacles(
  ts: typeof TypeScript,
  checker: TypeScript.TypeChecker,
  file: TypeScript.SourceFile,
): string {
  let { text } = file;
  function blank(start: number, end: number): void {
    text = text.slice(0, start) + text.slice(start, end).replace(/./g, ' ') + text.slice(end);
  }
  function visit(node: TypeScript.Node): void {
    if (node.kind === ts.SyntaxKind.AccessorKeyword) blank(node.getStart(), node.end);
    else if (isInherited(ts, checker, node)) blank(node.getFullStart(), node.end);
    else node.forEachChild(visit);
  }
  visit(file);
  return text;
}

/**
 * Keeps each `import type {} from 'react'`. It brings into a user's program the module that the file then augments,
 * and TypeScript drops it when that module is not installed.
 */
function keepAugmentedModules(ts: typeof TypeScript, program: TypeScript.Program): Transformer {
  const { factory } = ts;

  function emptyImportsOf(fileName: string): string[] {
    const statements: readonly TypeScript.Statement[] = program.getSourceFile(fileName)?.statements ?? [];
    return statements.filter(ts.isImportDeclaration).flatMap(({ importClause, moduleSpecifier }) => {
      const names = importClause?.namedBindings;
      const isEmpty = names && ts.isNamedImports(names) && !names.elements.length;
      return isEmpty ? (moduleSpecifier as TypeScript.StringLiteral).text : [];
    });
  }

  return () => (file) => {
    if (!ts.isSourceFile(file)) return file;
    const imports = emptyImportsOf(file.fileName).map((module) =>
      factory.createImportDeclaration(
        undefined,
        factory.createImportClause(ts.SyntaxKind.TypeKeyword, undefined, factory.createNamedImports([])),
        factory.createStringLiteral(module, true),
      ),
    );
    return imports.length ? factory.updateSourceFile(file, [...imports, ...file.statements]) : file;
  };
}

/** Writes the declarations of a program whose `own` files have been checked, and gives the errors. */
export function emitDeclarations(
  { ts, options }: Compiler,
  checked: TypeScript.Program,
  own: TypeScript.SourceFile[],
  write: TypeScript.WriteFileCallback,
): readonly TypeScript.Diagnostic[] {
  const host = ts.createCompilerHost(options);
  host.getSourceFile = (name, languageVersion) => {
    const file = checked.getSourceFile(name);
    if (!file || !own.includes(file)) return file;
    return ts.createSourceFile(name, withoutObstacles(ts, checked.getTypeChecker(), file), languageVersion);
  };
  const settings = { ...options, declaration: true, emitDeclarationOnly: true, noCheck: true };
  const program = ts.createProgram(checked.getRootFileNames(), settings, host);
  const transformers = { afterDeclarations: [keepAugmentedModules(ts, program)] };
  return program.emit(undefined, write, undefined, true, transformers).diagnostics;
}
