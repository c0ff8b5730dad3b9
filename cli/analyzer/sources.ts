import { posix } from 'node:path';
import type ts from 'typescript';

/** Where a value comes from: a module and the name of its export, or a global, which has no `from`. */
export interface Origin {
  name: string;
  from?: string;
}

interface Module {
  file: ts.SourceFile;
  classes: ts.ClassLikeDeclaration[];
  calls: ts.CallExpression[];
}

/** A path without its extension, so that an import of `a.js` finds `a.ts`. */
function moduleKey(path: string): string {
  return posix.normalize(path.replaceAll('\\', '/')).replace(/\.[cm]?[jt]sx?$/, '');
}

/**
 * The files being analyzed, and what can be known of their values without running them. A `trail` parameter holds
 * the nodes that led to the present one, so that a value that refers to itself ends the search.
 */
export class Sources {
  /** The analyzer's own copy of TypeScript, since syntax kinds differ between versions. */
  readonly ts: typeof ts;

  /** The names of all classes. The analyzer links declarations by name alone, so a new one must be unique. */
  readonly classNames = new Set<string>();

  readonly #modules = new Map<string, Module>();
  readonly #filesByKey = new Map<string, ts.SourceFile>();
  readonly #knockonEntry: string | undefined;

  /** @param knockonEntry The path of `knockon/element`, if Knockon's own source is what is being analyzed. */
  constructor(typescript: typeof ts, knockonEntry?: string) {
    this.ts = typescript;
    this.#knockonEntry = knockonEntry;
  }

  collect(node: ts.Node): void {
    const { ts } = this;
    if (ts.isSourceFile(node)) {
      this.#modules.set(node.fileName, { file: node, classes: [], calls: [] });
      this.#filesByKey.set(moduleKey(node.fileName), node);
    } else if (ts.isCallExpression(node)) {
      this.callsIn(node.getSourceFile().fileName).push(node);
    } else if (ts.isClassLike(node)) {
      this.classesIn(node.getSourceFile().fileName).push(node);
      if (node.name) this.classNames.add(node.name.text);
    }
  }

  classesIn(path: string): ts.ClassLikeDeclaration[] {
    return this.#modules.get(path)?.classes ?? [];
  }

  callsIn(path: string): ts.CallExpression[] {
    return this.#modules.get(path)?.calls ?? [];
  }

  files(): ts.SourceFile[] {
    return [...this.#modules.values()].map(({ file }) => file);
  }

  allCalls(): ts.CallExpression[] {
    return [...this.#modules.values()].flatMap(({ calls }) => calls);
  }

  /** Follows names, imports and members as far as they lead within the analyzed files. */
  resolve(node: ts.Node | undefined, trail: ts.Node[] = []): ts.Node | undefined {
    return this.steps(node, trail).at(-1);
  }

  /** A node, and each that `resolve` passes on the way to its value. */
  steps(node: ts.Node | undefined, trail: ts.Node[] = []): ts.Node[] {
    if (!node) return [];
    if (trail.includes(node)) return [node];
    const further = [...trail, node];
    return [node, ...this.steps(this.#step(node, further), further)];
  }

  /**
   * The members of an object literal by name, with those that it spreads. Anything else has none.
   *
   * @returns The nodes of the members, which have the comments. `resolve` leads from each to its value.
   */
  members(node: ts.Node | undefined, trail: ts.Node[] = []): Map<string, ts.Node> {
    const { ts } = this;
    const object = this.resolve(node, trail);
    if (!object || !ts.isObjectLiteralExpression(object) || trail.includes(object)) return new Map();
    return new Map(
      object.properties.flatMap((member): [string, ts.Node][] => {
        if (ts.isSpreadAssignment(member)) return [...this.members(member.expression, [...trail, object])];
        const name = ts.isComputedPropertyName(member.name)
          ? this.text(member.name.expression, [...trail, object])
          : member.name.text;
        return name === undefined ? [] : [[name, member]];
      }),
    );
  }

  /** The items of an array literal, with those that it spreads. */
  items(node: ts.Node | undefined, trail: ts.Node[] = []): ts.Node[] | undefined {
    const { ts } = this;
    const array = this.resolve(node);
    if (!array || !ts.isArrayLiteralExpression(array) || trail.includes(array)) return undefined;
    return array.elements.flatMap((item) =>
      ts.isSpreadElement(item) ? (this.items(item.expression, [...trail, array]) ?? [item]) : [item],
    );
  }

  /** The value of a string that is made of constants. */
  text(node: ts.Node | undefined, trail: ts.Node[] = []): string | undefined {
    const { ts } = this;
    const value = this.resolve(node, trail);
    if (!value || trail.includes(value)) return undefined;
    if (ts.isStringLiteralLike(value)) return value.text;
    const read = (part: ts.Node): string | undefined => this.text(part, [...trail, value]);
    let parts: (string | undefined)[] | undefined;
    if (ts.isTemplateExpression(value))
      parts = [
        value.head.text,
        ...value.templateSpans.flatMap((span) => [read(span.expression), span.literal.text]),
      ];
    else if (ts.isBinaryExpression(value) && value.operatorToken.kind === ts.SyntaxKind.PlusToken)
      parts = [read(value.left), read(value.right)];
    return parts?.includes(undefined) ? undefined : parts?.join('');
  }

  isStatic(member: ts.ClassElement): boolean {
    return !!(this.ts.getCombinedModifierFlags(member) & this.ts.ModifierFlags.Static);
  }

  /** Where a value comes from, if that is outside the analyzed files. */
  external(node: ts.Node | undefined): Origin | undefined {
    const { ts } = this;
    const value = this.resolve(node);
    if (!value) return undefined;
    if (ts.isIdentifier(value)) return { name: value.text };
    if (ts.isPropertyAccessExpression(value))
      return { name: value.name.text, from: this.external(value.expression)?.from };
    return this.#imported(value);
  }

  /**
   * Whether a value is what Knockon exports as `name`. A value of that name from outside the analyzed files is
   * taken to be, since another package or a global may pass it on. One that the user's files declare is not.
   */
  isKnockonExport(node: ts.Node, name: string): boolean {
    if (this.external(node)?.name === name) return true;
    const entry = this.#knockonEntry && this.#modules.get(this.#knockonEntry);
    return !!entry && this.resolve(node) === this.resolve(this.#exportOf(entry.file, name));
  }

  /** What the module that `importer` imports as `specifier` exports under `name`, if it is an analyzed one. */
  exported(importer: ts.Node, specifier: string, name: string, trail: ts.Node[] = []): ts.Node | undefined {
    const file = this.fileAt(importer, specifier);
    return file && this.#exportOf(file, name, trail);
  }

  /** The analyzed file that `importer` imports as `specifier`. */
  fileAt(importer: ts.Node, specifier: string): ts.SourceFile | undefined {
    if (!specifier.startsWith('.')) return undefined;
    const key = moduleKey(posix.join(moduleKey(importer.getSourceFile().fileName), '..', specifier));
    return this.#filesByKey.get(key) ?? this.#filesByKey.get(`${key}/index`);
  }

  /** What a file's import statements bind to `name`. */
  importedAs(file: ts.SourceFile, name: string): Required<Origin> | undefined {
    const declaration = this.#declared(file, name);
    return declaration && this.#imported(declaration);
  }

  #exportOf(file: ts.SourceFile, name: string, trail: ts.Node[] = []): ts.Node | undefined {
    const { ts } = this;
    if (trail.includes(file)) return undefined;
    for (const statement of file.statements) {
      if (name === 'default' && ts.isExportAssignment(statement)) return statement.expression;
      if (name === 'default' && (ts.isClassDeclaration(statement) || ts.isFunctionDeclaration(statement))) {
        if (ts.getCombinedModifierFlags(statement) & ts.ModifierFlags.Default) return statement;
      }
      if (!ts.isExportDeclaration(statement)) continue;
      const { exportClause: clause, moduleSpecifier } = statement;
      const entry =
        clause && ts.isNamedExports(clause) && clause.elements.find((each) => each.name.text === name);
      if (clause && !entry) continue;
      const local = entry ? (entry.propertyName ?? entry.name).text : name;
      const from = this.text(moduleSpecifier);
      const found = from ? this.exported(file, from, local, [...trail, file]) : this.#declared(file, local);
      if (found) return found;
      // What a file passes on from a package stays that package's.
      if (entry && from && !from.startsWith('.')) return entry;
    }
    return this.#declared(file, name);
  }

  /** One step of `resolve`: the node that this one stands for, if there is one. */
  #step(node: ts.Node, trail: ts.Node[]): ts.Node | undefined {
    const { ts } = this;
    if (ts.isParenthesizedExpression(node) || ts.isAsExpression(node) || ts.isSatisfiesExpression(node))
      return node.expression;
    if (ts.isNonNullExpression(node) || ts.isTypeAssertionExpression(node)) return node.expression;
    if (ts.isCallExpression(node) && node.expression.getText() === 'Object.freeze') return node.arguments[0];
    if (ts.isPropertyAssignment(node) || ts.isVariableDeclaration(node)) return node.initializer;
    if (ts.isEnumMember(node) || ts.isPropertyDeclaration(node)) return node.initializer;
    if (ts.isGetAccessor(node) && node.body?.statements.length === 1)
      return node.body.statements.find(ts.isReturnStatement)?.expression;
    if (node.kind === ts.SyntaxKind.ThisKeyword) {
      const member = ts.findAncestor(node, ts.isClassElement);
      const isStatic = member && (ts.isClassStaticBlockDeclaration(member) || this.isStatic(member));
      return isStatic ? member.parent : undefined;
    }
    if (ts.isShorthandPropertyAssignment(node)) return node.name;
    if (ts.isIdentifier(node)) {
      for (let scope = node.parent; scope; scope = scope.parent) {
        const declared = this.#declared(scope, node.text);
        if (declared) return declared;
      }
    }
    if (ts.isPropertyAccessExpression(node)) {
      const owner = this.resolve(node.expression, trail);
      const isNamed = ({ name }: ts.NamedDeclaration): boolean => name?.getText() === node.name.text;
      if (owner && ts.isEnumDeclaration(owner)) return owner.members.find(isNamed);
      if (owner && ts.isClassLike(owner))
        return owner.members.find((each) => isNamed(each) && this.isStatic(each));
      const namespace = owner && ts.isNamespaceImport(owner) && this.#imported(owner);
      return namespace
        ? this.exported(owner, namespace.from, node.name.text)
        : this.members(node.expression, trail).get(node.name.text);
    }
    const imported = this.#imported(node);
    return imported && this.exported(node, imported.from, imported.name);
  }

  /** What a name in an import statement, or in an export statement with a `from`, imports. */
  #imported(node: ts.Node): Required<Origin> | undefined {
    const { ts } = this;
    let name: string;
    if (ts.isExportSpecifier(node)) {
      const from = this.text(node.parent.parent.moduleSpecifier);
      return from ? { name: (node.propertyName ?? node.name).text, from } : undefined;
    }
    if (ts.isImportSpecifier(node)) name = (node.propertyName ?? node.name).text;
    else if (ts.isImportClause(node)) name = 'default';
    else if (ts.isNamespaceImport(node)) name = '*';
    else return undefined;
    const from = this.text(ts.findAncestor(node, ts.isImportDeclaration)?.moduleSpecifier);
    return from ? { name, from } : undefined;
  }

  /** The declaration of a name in this very scope. */
  #declared(scope: ts.Node, name: string): ts.Node | undefined {
    const { ts } = this;
    let declarations: readonly ts.NamedDeclaration[] = [];
    if (ts.isFunctionLike(scope)) declarations = scope.parameters;
    else if (ts.isSourceFile(scope) || ts.isBlock(scope))
      declarations = scope.statements.flatMap((statement) => this.#declarationsOf(statement));
    return declarations.find((each) => each.name?.getText() === name);
  }

  #declarationsOf(statement: ts.Statement): readonly ts.NamedDeclaration[] {
    const { ts } = this;
    if (ts.isVariableStatement(statement)) return statement.declarationList.declarations;
    if (ts.isClassDeclaration(statement) || ts.isFunctionDeclaration(statement)) return [statement];
    if (ts.isEnumDeclaration(statement)) return [statement];
    const clause = ts.isImportDeclaration(statement) && statement.importClause;
    if (!clause) return [];
    const { namedBindings } = clause;
    if (!namedBindings) return [clause];
    return ts.isNamedImports(namedBindings) ? [clause, ...namedBindings.elements] : [clause, namedBindings];
  }
}
