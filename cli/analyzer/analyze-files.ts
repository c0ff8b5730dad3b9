import { posix } from 'node:path';
import type ts from 'typescript';
import type { Files } from '../shared/files.js';
import type { Library } from '../shared/library.js';
import { importTool } from '../shared/tools.js';
import type { Manifest, ModuleDoc, Reference } from './entries.js';
import { createPlugin } from './plugin.js';

const ANALYZER = '@custom-elements-manifest/analyzer';

interface Analyzer {
  ts: typeof ts;
  create(options: { modules: ts.SourceFile[]; plugins: object[] }): Manifest;
}

/** Where the build puts a source file: `src/button.ts` gives `dist/src/button.js`. */
export function publishedPath(path: string): string {
  return `dist/${path.replace(/\.(m?)[jt]sx?$/, '.$1js')}`;
}

function parse({ ts }: Analyzer, path: string, text: string): ts.SourceFile {
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const [error] = (file as { parseDiagnostics?: ts.DiagnosticWithLocation[] }).parseDiagnostics ?? [];
  if (!error) return file;
  const { line, character } = file.getLineAndCharacterOfPosition(error.start);
  const message = ts.flattenDiagnosticMessageText(error.messageText, ' ');
  throw new Error(`Syntax error in ${path}:${line + 1}:${character + 1}: ${message}`);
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

/** The analyzer spells a reference to a module in three ways: as its path, from `/`, and as imported. */
function withPublishedPaths(module: ModuleDoc): ModuleDoc {
  const published = (path: string): string =>
    publishedPath(path.startsWith('.') ? posix.join(module.path, '..', path) : path.replace(/^\//, ''));
  const copy = JSON.parse(JSON.stringify(module), (_key, value: Reference | null) =>
    value?.module && !value.package ? { ...value, module: published(value.module) } : value,
  ) as ModuleDoc;
  return { ...copy, path: publishedPath(module.path) };
}

/** Makes the manifest of some source files, with the analyzer that the library has installed. */
export async function analyzeFiles(library: Library, files: Files): Promise<Manifest> {
  const purpose = 'make the manifest from the source';
  const analyzer = await importTool<Analyzer>(library, ANALYZER, purpose);
  const lit = `${ANALYZER}/src/features/framework-plugins/lit/lit.js`;
  const { litPlugin } = await importTool<{ litPlugin(): object[] }>(library, lit, purpose);
  const manifest = analyzer.create({
    modules: Object.entries(files).map(([path, text]) => parse(analyzer, path, text)),
    plugins: [...litPlugin(), createPlugin()],
  });
  checkTags(manifest);
  return { ...manifest, modules: manifest.modules.map(withPublishedPaths) };
}
