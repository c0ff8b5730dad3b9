// Reads the text of a surface back into TypeScript's syntax trees.
import ts from 'typescript';

export const REACHED = 'Reached through the exports';

const parseFile = (text) => ts.createSourceFile('surface.d.ts', text, ts.ScriptTarget.Latest, true);

/** The declarations in a file or a namespace, with each variable in place of its statement. */
export function declarationsIn({ statements }) {
  return statements.flatMap((node) =>
    ts.isVariableStatement(node) ? node.declarationList.declarations : [node],
  );
}

export const nameOf = (node) => node.name?.text ?? node.name?.getText();

/** The last part of the name that a type refers to, as `Computed` in `signals.Computed<T>`. */
export function referenceIn(node) {
  let name;
  if (ts.isTypeReferenceNode(node)) name = node.typeName;
  else if (ts.isTypeQueryNode(node)) name = node.exprName;
  else if (ts.isExpressionWithTypeArguments(node)) name = node.expression;
  return name?.getText().split('.').at(-1);
}

/** One entry of a module's section, in any of the forms that `describeModules` writes. */
function parseExport(text) {
  const [label = '', typeOnly, name, home] =
    /^(type )?([\w$]+)(?::\n|, as in (.+)$|, from a dependency$)/.exec(text) ?? [];
  const declarations = declarationsIn(parseFile(text.slice(label.length)));
  return {
    name: name ?? nameOf(declarations[0]),
    label: label.trim(),
    isTypeOnly: !!typeOnly,
    home,
    declarations,
  };
}

/** By name. Overloads, and the parts of a merged interface, are entries of their own in the text. */
function parseExports(lines) {
  const exports = new Map();
  const entries = lines.join('\n').split(/\n(?=[\w$])/);
  for (const entry of entries.filter(Boolean).map(parseExport)) {
    if (exports.has(entry.name)) exports.get(entry.name).declarations.push(...entry.declarations);
    else exports.set(entry.name, entry);
  }
  return exports;
}

/** A line of a tag, such as `property open: boolean = false (reflects)`. `member` is its name, type and default. */
export function parseLine(line) {
  const [, key, signature, notes] = /^(\S+(?: [^\s:(]+)?)(.*?)((?: \((?:read-only|reflects)\))*)$/.exec(line);
  const file = parseFile(`class Tag { member${signature} }`);
  return {
    key,
    notes,
    member: file.parseDiagnostics.length === 0 ? file.statements[0].members[0] : undefined,
  };
}

/** The sections of tags, of stylesheets and of package.json are lists. The others hold TypeScript. */
const isList = (title) => /^<|\.css$|^package\.json /.test(title);

export class Surface {
  /** By title, the lines of each section that is a list. */
  lists = new Map();
  /** By title, the exports of each module. */
  modules = new Map();
  #declarations;

  /** @param {string} dependencies The declarations of the base classes that come from other packages. */
  constructor(text, dependencies = '') {
    for (const section of text.trim().split(/\n(?=\S)/)) {
      const [title, ...indented] = section.trim().split(/\r?\n/);
      const lines = indented.map((line) => line.slice(2));
      if (isList(title)) this.lists.set(title, lines);
      else this.modules.set(title, parseExports(lines));
    }
    this.own = [...this.modules.values()].flatMap((exports) =>
      [...exports.values()].flatMap(({ declarations }) => declarations),
    );
    this.#declarations = [...this.own, ...declarationsIn(parseFile(dependencies))];
  }

  named(name) {
    return this.#declarations.filter((node) => nameOf(node) === name);
  }

  /** The declarations of a name that users cannot import. */
  reached(name) {
    return this.modules.get(REACHED)?.get(name)?.declarations ?? [];
  }

  /** The declarations of an export, wherever they are written. The text cannot trace one that was renamed. */
  declarationsOf({ name, home, declarations }) {
    if (!home) return declarations;
    const atHome = [...this.modules.get(home).values()];
    const entry =
      atHome.find((each) => each.name === name && !each.home) ??
      atHome.find((each) => each.declarations.some((node) => nameOf(node) === name));
    return entry?.declarations ?? [];
  }
}
