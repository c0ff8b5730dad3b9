import { posix } from 'node:path';
import type ts from 'typescript';
import type { Files } from '../shared/files.js';
import type { Library } from '../shared/library.js';
import { importTool } from '../shared/tools.js';
import type { Manifest, ModuleDoc, Reference } from './entries.js';
import { createPlugin } from './plugin.js';
import { syntaxErrorIn } from './type-text.js';

interface Analyzer {
  ts: typeof ts;
  create(options: { modules: ts.SourceFile[]; plugins: object[] }): Manifest;
}

/** What Knockon's own manifest needs, and a library's does not. */
interface OwnOptions {
  /** The path of `knockon/element` among the files. */
  knockonEntry?: string;
  /** More plugins for the analyzer, which see the paths of the source. */
  plugins?: object[];
}

/** Where the build puts a source file: `src/button.ts` gives `dist/src/button.js`. */
export function publishedPath(path: string): string {
  return `dist/${path.replace(/\.(m?)[jt]sx?$/, '.$1js')}`;
}

function parse({ ts }: Analyzer, path: string, text: string): ts.SourceFile {
  // The manifest is the same whichever line endings the source was checked out with.
  const plain = text.replace(/^\uFEFF/, '').replaceAll('\r\n', '\n');
  const file = ts.createSourceFile(path, plain, ts.ScriptTarget.Latest, true);
  const error = syntaxErrorIn(file);
  if (!error) return file;
  const { line, character } = file.getLineAndCharacterOfPosition(error.start);
  const message = ts.flattenDiagnosticMessageText(error.messageText, ' ');
  throw new Error(`Syntax error in ${path}:${line + 1}:${character + 1}: ${message}`);
}

/** Runs the analyzer, whose own errors do not say which file it was reading. */
function run(analyzer: Analyzer, modules: ts.SourceFile[], plugins: object[]): Manifest {
  const waiting = [...modules];
  const progress = { name: 'progress', moduleLinkPhase: () => waiting.shift() };
  try {
    return analyzer.create({ modules, plugins: [...plugins, progress] });
  } catch (cause) {
    const reason = /^\s*\w*Error: (.*)/m.exec((cause as Error).message)?.[1] ?? (cause as Error).message;
    throw new Error(`Could not analyze ${waiting[0]?.fileName ?? 'the source'}: ${reason}`, { cause });
  }
}

function checkTags({ modules }: Manifest): void {
  const definers = new Map<string, string>();
  for (const { path, exports } of modules) {
    for (const { kind, name } of exports) {
      if (kind !== 'custom-element-definition') continue;
      const other = definers.get(name) ?? path;
      if (other !== path) throw new Error(`<${name}> is defined in both ${other} and ${path}. Rename one.`);
      definers.set(name, path);
    }
  }
}

function withPublishedPaths(module: ModuleDoc, files: Files): ModuleDoc {
  const sources = new Set(Object.keys(files).map(publishedPath));
  function published(written: string): string {
    // The analyzer spells a reference in three ways: as the module's path, from `/`, and as it is imported.
    const path = written.startsWith('.')
      ? posix.join(module.path, '..', written)
      : written.replace(/^\//, '');
    const spellings = [path, `${path}.js`, posix.join(path, 'index.js')].map(publishedPath);
    return spellings.find((each) => sources.has(each)) ?? spellings[0];
  }
  const copy = JSON.parse(JSON.stringify(module), (_key, value: Reference | null) =>
    value?.module && !value.package ? { ...value, module: published(value.module) } : value,
  ) as ModuleDoc;
  return { ...copy, path: publishedPath(module.path) };
}

/** Makes the manifest of some source files, with the analyzer that the library has installed. */
export async function analyzeFiles(
  library: Library,
  files: Files,
  { knockonEntry, plugins = [] }: OwnOptions = {},
): Promise<Manifest> {
  const purpose = 'make the manifest from the source';
  const analyzer = await importTool<Analyzer>(library, '@custom-elements-manifest/analyzer', purpose);
  const modules = Object.entries(files).map(([path, text]) => parse(analyzer, path, text));
  const manifest = run(analyzer, modules, [createPlugin(knockonEntry, library.root), ...plugins]);
  checkTags(manifest);
  return { ...manifest, modules: manifest.modules.map((module) => withPublishedPaths(module, files)) };
}
