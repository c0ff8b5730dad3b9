import { join, relative } from 'node:path';
import ts from 'typescript';
import { published } from '../../build/declarations.mjs';
import { REACHED } from './release/parse.mjs';

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

const byName = (a, b) => (a.name < b.name ? -1 : Number(a.name > b.name));

const indent = (text) => text.replace(/^/gm, '  ');

const declarationFileOf = (file) => file.replace(/\.ts$/, '.d.ts');

/** A program of the declarations that a build would emit, in which every inferred type is spelled out. */
function declarationProgram(root, sources) {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const options = {
    ...ts.convertCompilerOptionsFromJson(config.compilerOptions, root).options,
    ...{ noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true, stripInternal: true },
  };
  const host = ts.createCompilerHost(options);
  const source = ts.createProgram(sources, options, host);
  const emitted = new Map();
  const { diagnostics } = source.emit(undefined, (file, text) =>
    emitted.set(join(file), published(relative(root, file).replaceAll('\\', '/'), text)),
  );
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, host));

  return ts.createProgram(sources.map(declarationFileOf), options, {
    ...host,
    // The sources are hidden, or imports would resolve to them.
    fileExists: (file) =>
      emitted.has(join(file)) || (!emitted.has(declarationFileOf(join(file))) && host.fileExists(file)),
    getSourceFile: (file, version) =>
      emitted.has(join(file))
        ? ts.createSourceFile(file, emitted.get(join(file)), version, true)
        : source.getSourceFile(file),
  });
}

/** A declaration without its comments, its private members, and the paths of the files that it refers to. */
function print(node) {
  const text = printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/^(export )?(default )?(declare )?/, '')
    .replace(/^ *(#private;|private .*)\n/gm, '')
    .replace(/import\("[^"]*"\)\./g, '')
    .replace(/^( {4})+/gm, (spaces) => spaces.slice(spaces.length / 2));
  return ts.isVariableDeclaration(node) ? `const ${text};` : text;
}

/**
 * A section for each entry point that exports something, with the signatures. One more has the types that those
 * refer to, which users depend on although they cannot import them.
 *
 * @param {string} root The folder that holds tsconfig.json.
 * @param {Map<string, string>} entries Each module name with its source file, from `root`.
 * @returns {string[]}
 */
export function describeModules(root, entries) {
  const program = declarationProgram(
    root,
    [...entries.values()].map((file) => join(root, file)),
  );
  const checker = program.getTypeChecker();
  const resolve = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const isInPackage = (node) => !relative(root, node.getSourceFile().fileName).includes('node_modules');
  const isNamed = (node) =>
    ts.isVariableDeclaration(node) || (ts.isDeclarationStatement(node) && !ts.isExportAssignment(node));
  const declarationsOf = (symbol) =>
    (symbol.declarations ?? []).filter((node) => isNamed(node) && isInPackage(node));

  /** By symbol, the entry point under which its signature is written. */
  const homes = new Map();
  const reached = new Set();

  function reach(node) {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    // A member of a namespace is printed with it.
    if (symbol && !declarationsOf(resolve(symbol)).some(isInNamespace)) reached.add(resolve(symbol));
    ts.forEachChild(node, reach);
  }

  function signatureOf(symbol) {
    const declarations = declarationsOf(symbol);
    declarations.forEach(reach);
    return declarations.map(print).join('\n');
  }

  function describeExport(exported, entry) {
    const symbol = resolve(exported);
    const { name } = exported;
    // `export type { SomeClass }` gives users no value.
    const isTypeOnly =
      symbol.flags & ts.SymbolFlags.Value && exported.declarations?.some(ts.isTypeOnlyExportDeclaration);
    const label = isTypeOnly ? `type ${name}` : name;
    if (homes.has(symbol)) return `${label}, as in ${homes.get(symbol)}`;
    homes.set(symbol, entry);
    const signature = signatureOf(symbol);
    if (!signature) return `${label}, from a dependency`;
    return label === symbol.name ? signature : `${label}:\n${indent(signature)}`;
  }

  function describeEntry([entry, file]) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(declarationFileOf(join(root, file))));
    const exports = module ? checker.getExportsOfModule(module).toSorted(byName) : [];
    return [entry, ...exports.map((exported) => indent(describeExport(exported, entry)))].join('\n');
  }

  const sections = [...entries].map(describeEntry).filter((section) => section.includes('\n'));
  const supporting = [];
  // The set grows while it is walked.
  for (const symbol of reached) {
    const text = !homes.has(symbol) && signatureOf(symbol);
    if (text) supporting.push({ name: `${symbol.name} ${text}`, text: indent(text) });
  }
  return [...sections, [REACHED, ...supporting.sort(byName).map(({ text }) => text)].join('\n')];
}

function isInNamespace({ parent }) {
  return (
    ts.isModuleBlock(parent) && ts.isIdentifier(parent.parent.name) && parent.parent.name.text !== 'global'
  );
}
