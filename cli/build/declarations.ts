// What the published declarations need beyond TypeScript's own output.
import type TypeScript from 'typescript';

/** With the type that is inferred from one class's value, a subclass could not give these a value of its own. */
const INHERITED_TYPES = ['properties', 'styles'];

type Transformer = TypeScript.TransformerFactory<TypeScript.SourceFile | TypeScript.Bundle>;

/**
 * Publishes each `accessor` as a plain property, since TypeScript refuses a subclass's `declare value: …` when the base
 * calls it an accessor. Leaves out an element's `static properties` and `styles`, which then have the base's types.
 */
export function openToSubclasses(ts: typeof TypeScript, program: TypeScript.Program): Transformer {
  const checker = program.getTypeChecker();

  /** Declarations of JavaScript do not link to their source, so the class is found by its name. */
  function isElement(fileName: string, { name }: TypeScript.ClassDeclaration): boolean {
    const classes = program.getSourceFile(fileName)?.statements.filter(ts.isClassDeclaration);
    const source = classes?.find((each) => each.name?.text === name?.text);
    return !!source && !!checker.getTypeAtLocation(source).getProperty('requestUpdate');
  }

  function isInherited(member: TypeScript.ClassElement): boolean {
    if (!ts.isPropertyDeclaration(member) && !ts.isGetAccessor(member)) return false;
    const isStatic = member.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.StaticKeyword);
    return !!isStatic && ts.isIdentifier(member.name) && INHERITED_TYPES.includes(member.name.text);
  }

  return (context) => (file) => {
    if (!ts.isSourceFile(file)) return file;
    const { fileName } = file;

    function visit(node: TypeScript.Node): TypeScript.Node | undefined {
      if (node.kind === ts.SyntaxKind.AccessorKeyword) return undefined;
      if (!ts.isClassDeclaration(node) || !isElement(fileName, node))
        return ts.visitEachChild(node, visit, context);
      return ts.visitEachChild(
        node,
        (child) => (ts.isClassElement(child) && isInherited(child) ? undefined : visit(child)),
        context,
      );
    }
    return ts.visitEachChild(file, visit, context);
  };
}

/**
 * Keeps each `import type {} from 'react'`. It brings into a user's program the module that the file then augments,
 * and TypeScript drops it when that module is not installed.
 */
export function keepAugmentedModules(ts: typeof TypeScript, program: TypeScript.Program): Transformer {
  const { factory } = ts;

  function emptyImportsOf({ statements }: TypeScript.SourceFile): string[] {
    return statements.filter(ts.isImportDeclaration).flatMap(({ importClause, moduleSpecifier }) => {
      const names = importClause?.namedBindings;
      const isEmpty = names && ts.isNamedImports(names) && !names.elements.length;
      return isEmpty ? (moduleSpecifier as TypeScript.StringLiteral).text : [];
    });
  }

  return () => (file) => {
    if (!ts.isSourceFile(file)) return file;
    const imports = emptyImportsOf(program.getSourceFile(file.fileName)!).map((module) =>
      factory.createImportDeclaration(
        undefined,
        factory.createImportClause(ts.SyntaxKind.TypeKeyword, undefined, factory.createNamedImports([])),
        factory.createStringLiteral(module, true),
      ),
    );
    return imports.length ? factory.updateSourceFile(file, [...imports, ...file.statements]) : file;
  };
}
