// The library's own TypeScript, with the settings for a build.
import { existsSync } from 'node:fs';
import { join, sep } from 'node:path';
import type TypeScript from 'typescript';
import { pathFrom } from '../shared/files.js';
import type { Library } from '../shared/library.js';
import { importTool } from '../shared/tools.js';

/** The folder of the build, which mirrors the library's own. */
export const OUT = 'dist';

export interface Compiler {
  library: Library;
  ts: typeof TypeScript;
  options: TypeScript.CompilerOptions;
}

/** The path of a file from the library's folder. */
export const pathOf = ({ library }: Compiler, file: string): string => pathFrom(library.root, file);

/** Throws the errors among these, each with its file and line. */
export function throwErrors({ ts, library }: Compiler, diagnostics: readonly TypeScript.Diagnostic[]): void {
  const errors = ts
    .sortAndDeduplicateDiagnostics(diagnostics)
    .filter(({ category }) => category === ts.DiagnosticCategory.Error);
  if (!errors.length) return;
  const format = process.stderr.isTTY ? ts.formatDiagnosticsWithColorAndContext : ts.formatDiagnostics;
  const text = format(errors, {
    getCurrentDirectory: () => library.root,
    getCanonicalFileName: (name) => name,
    getNewLine: () => '\n',
  });
  throw new Error(`The library does not compile, so ${OUT}/ is as it was.\n\n${text.trimEnd()}`);
}

/** TypeScript's code for a tsconfig.json that includes no file. The build has its own list of those. */
const NO_INPUTS = 18003;

function configuredOptions(compiler: Compiler): TypeScript.CompilerOptions {
  const { ts, library } = compiler;
  const file = join(library.root, 'tsconfig.json').replaceAll(sep, '/');
  if (!existsSync(file)) return { strict: true, skipLibCheck: true, types: [] };
  const { config, error } = ts.readConfigFile(file, ts.sys.readFile);
  throwErrors(compiler, error ? [error] : []);
  const { options, errors } = ts.parseJsonConfigFileContent(config, ts.sys, library.root, undefined, file);
  throwErrors(
    compiler,
    errors.filter(({ code }) => code !== NO_INPUTS),
  );
  return options;
}

/** The library's tsconfig.json says how strict the check is, and these settings say what is written. */
export async function loadCompiler(library: Library): Promise<Compiler> {
  const { default: ts } = await importTool<{ default: typeof TypeScript }>(library, 'typescript', 'build');
  const options: TypeScript.CompilerOptions = {
    ...configuredOptions({ library, ts, options: {} }),
    // A later target would leave decorators in the output, which no browser runs.
    target: ts.ScriptTarget.ES2022,
    // The package has to load in Node, which needs the extension of each file that is imported.
    module: ts.ModuleKind.NodeNext,
    moduleResolution: ts.ModuleResolutionKind.NodeNext,
    rewriteRelativeImportExtensions: true,
    allowJs: true,
    rootDir: library.root,
    outDir: join(library.root, OUT),
    declaration: true,
    declarationDir: undefined,
    declarationMap: false,
    isolatedDeclarations: false,
    // The comments of the declarations are what users see in their editors.
    removeComments: false,
    sourceMap: true,
    inlineSourceMap: false,
    inlineSources: true,
    newLine: ts.NewLineKind.LineFeed,
    noEmit: false,
    noEmitOnError: false,
    emitDeclarationOnly: false,
    composite: false,
    incremental: false,
    tsBuildInfoFile: undefined,
  };
  return { library, ts, options };
}
