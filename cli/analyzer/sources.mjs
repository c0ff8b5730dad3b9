import { posix } from 'node:path';

/** @import ts from 'typescript' */

/** @param {string} path */
const moduleKey = (path) => posix.normalize(path.replaceAll('\\', '/')).replace(/\.[cm]?[jt]sx?$/, '');

/** The files being analyzed, and what can be known of their values without running them. */
export class Sources {
  /** @type {Map<string, { file: ts.SourceFile, classes: ts.ClassLikeDeclaration[], calls: ts.CallExpression[] }>} */
  #modules = new Map();

  /** The names of all classes. The analyzer links declarations by name alone, so a new one must be unique. */
  classNames = new Set();

  /** @param {typeof ts} typescript The analyzer's own copy, since syntax kinds differ between versions. */
  constructor(typescript) {
    this.ts = typescript;
  }

  /** @param {ts.Node} node */
  collect(node) {
    const { ts } = this;
    if (ts.isSourceFile(node)) this.#modules.set(node.fileName, { file: node, classes: [], calls: [] });
    else if (ts.isCallExpression(node)) this.callsIn(node.getSourceFile().fileName).push(node);
    else if (ts.isClassLike(node)) {
      this.classesIn(node.getSourceFile().fileName).push(node);
      this.classNames.add(node.name?.text);
    }
  }

  /** @param {string} path */
  classesIn(path) {
    return this.#modules.get(path)?.classes ?? [];
  }

  /** @param {string} path */
  callsIn(path) {
    return this.#modules.get(path)?.calls ?? [];
  }

  /**
   * Follows names, imports and members as far as they lead within the analyzed files.
   *
   * @param {ts.Node | undefined} node
   * @param {ts.Node[]} trail The way here, which tells a cycle.
   * @returns {ts.Node | undefined}
   */
  resolve(node, trail = []) {
    if (!node || trail.includes(node)) return node;
    const further = [...trail, node];
    const next = this.#step(node, further);
    return next ? this.resolve(next, further) : node;
  }

  /**
   * The members of an object literal by name, with those that it spreads. Anything else has none.
   *
   * @param {ts.Node | undefined} node
   * @param {ts.Node[]} trail
   * @returns {Map<string, ts.Node>} Each resolves to its value, and holds its comment.
   */
  members(node, trail = []) {
    const { ts } = this;
    const object = this.resolve(node, trail);
    if (!object || !ts.isObjectLiteralExpression(object) || trail.includes(object)) return new Map();
    return new Map(
      object.properties.flatMap((member) => {
        if (ts.isSpreadAssignment(member)) return [...this.members(member.expression, [...trail, object])];
        const name = ts.isComputedPropertyName(member.name)
          ? this.text(member.name.expression, [...trail, object])
          : member.name.text;
        return name === undefined ? [] : [/** @type {[string, ts.Node]} */ ([name, member])];
      }),
    );
  }

  /**
   * The items of an array literal, with those that it spreads.
   *
   * @param {ts.Node | undefined} node
   * @param {ts.Node[]} trail
   * @returns {ts.Node[] | undefined}
   */
  items(node, trail = []) {
    const { ts } = this;
    const array = this.resolve(node);
    if (!array || !ts.isArrayLiteralExpression(array) || trail.includes(array)) return undefined;
    return array.elements.flatMap((item) =>
      ts.isSpreadElement(item) ? (this.items(item.expression, [...trail, array]) ?? [item]) : [item],
    );
  }

  /**
   * The value of a string that is made of constants.
   *
   * @param {ts.Node | undefined} node
   * @param {ts.Node[]} trail
   * @returns {string | undefined}
   */
  text(node, trail = []) {
    const { ts } = this;
    const value = this.resolve(node, trail);
    if (!value || trail.includes(value)) return undefined;
    if (ts.isStringLiteralLike(value)) return value.text;
    /** @param {ts.Node} part */
    const read = (part) => this.text(part, [...trail, value]);
    let parts;
    if (ts.isTemplateExpression(value))
      parts = [value.head.text, ...value.templateSpans.flatMap((s) => [read(s.expression), s.literal.text])];
    else if (ts.isBinaryExpression(value) && value.operatorToken.kind === ts.SyntaxKind.PlusToken)
      parts = [read(value.left), read(value.right)];
    return parts?.includes(undefined) ? undefined : parts?.join('');
  }

  /**
   * Where a value comes from, if that is outside the analyzed files: a module and its export, or a global.
   *
   * @param {ts.Node | undefined} node
   * @returns {{ name: string, from?: string } | undefined}
   */
  external(node) {
    const { ts } = this;
    const value = this.resolve(node);
    if (!value) return undefined;
    if (ts.isIdentifier(value)) return { name: value.text };
    if (ts.isPropertyAccessExpression(value))
      return { name: value.name.text, from: this.external(value.expression)?.from };
    return this.#imported(value);
  }

  /**
   * What an analyzed module exports under `name`.
   *
   * @param {ts.Node} importer
   * @param {string} specifier
   * @param {string} name
   * @param {ts.Node[]} trail
   * @returns {ts.Node | undefined}
   */
  exported(importer, specifier, name, trail = []) {
    const { ts } = this;
    if (!specifier.startsWith('.')) return undefined;
    const key = moduleKey(posix.join(moduleKey(importer.getSourceFile().fileName), '..', specifier));
    const file = [...this.#modules.values()].find(({ file }) =>
      [key, `${key}/index`].includes(moduleKey(file.fileName)),
    )?.file;
    if (!file || trail.includes(file)) return undefined;
    for (const statement of file.statements) {
      if (name === 'default' && ts.isExportAssignment(statement)) return statement.expression;
      if (name === 'default' && ts.isClassDeclaration(statement)) {
        if (ts.getCombinedModifierFlags(statement) & ts.ModifierFlags.Default) return statement;
      }
      if (!ts.isExportDeclaration(statement)) continue;
      const { exportClause: clause, moduleSpecifier } = statement;
      const entry = clause && ts.isNamedExports(clause) && clause.elements.find((e) => e.name.text === name);
      if (clause && !entry) continue;
      const local = entry ? (entry.propertyName ?? entry.name).text : name;
      const from = this.text(moduleSpecifier);
      const found = from ? this.exported(file, from, local, [...trail, file]) : this.#declared(file, local);
      if (found) return found;
    }
    return this.#declared(file, name);
  }

  /**
   * @param {ts.Node} node
   * @param {ts.Node[]} trail
   * @returns {ts.Node | undefined}
   */
  #step(node, trail) {
    const { ts } = this;
    if (ts.isParenthesizedExpression(node) || ts.isAsExpression(node) || ts.isSatisfiesExpression(node))
      return node.expression;
    if (ts.isPropertyAssignment(node) || ts.isVariableDeclaration(node)) return node.initializer;
    if (ts.isShorthandPropertyAssignment(node)) return node.name;
    if (ts.isIdentifier(node)) {
      for (let scope = node.parent; scope; scope = scope.parent) {
        const declared = this.#declared(scope, node.text);
        if (declared) return declared;
      }
    }
    if (ts.isPropertyAccessExpression(node)) {
      const owner = this.resolve(node.expression, trail);
      const whole = owner && ts.isNamespaceImport(owner) && this.#imported(owner);
      return whole
        ? this.exported(owner, whole.from, node.name.text)
        : this.members(node.expression, trail).get(node.name.text);
    }
    const imported = this.#imported(node);
    return imported && this.exported(node, imported.from, imported.name);
  }

  /** @param {ts.Node} node */
  #imported(node) {
    const { ts } = this;
    let name;
    if (ts.isImportSpecifier(node)) name = (node.propertyName ?? node.name).text;
    else if (ts.isImportClause(node)) name = 'default';
    else if (ts.isNamespaceImport(node)) name = '*';
    const from = name && this.text(ts.findAncestor(node, ts.isImportDeclaration)?.moduleSpecifier);
    return name && from ? { name, from } : undefined;
  }

  /**
   * @param {ts.Node} scope
   * @param {string} name
   * @returns {ts.Node | undefined}
   */
  #declared(scope, name) {
    const { ts } = this;
    /** @type {(statement: ts.Statement) => readonly ts.NamedDeclaration[]} */
    const declarationsOf = (statement) => {
      if (ts.isVariableStatement(statement)) return statement.declarationList.declarations;
      if (ts.isClassDeclaration(statement) || ts.isFunctionDeclaration(statement)) return [statement];
      const clause = ts.isImportDeclaration(statement) && statement.importClause;
      if (!clause) return [];
      const { namedBindings: named } = clause;
      return [clause, ...(!named ? [] : ts.isNamedImports(named) ? named.elements : [named])];
    };
    /** @type {readonly ts.NamedDeclaration[]} */
    let declarations = [];
    if (ts.isFunctionLike(scope)) declarations = scope.parameters;
    else if (ts.isSourceFile(scope) || ts.isBlock(scope))
      declarations = scope.statements.flatMap(declarationsOf);
    return declarations.find((each) => each.name?.getText() === name);
  }
}
