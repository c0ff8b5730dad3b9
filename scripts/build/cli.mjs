// Builds dist/cli: the `knockon` command and the analyzer plugin. Each file is compiled alone, which is quick.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { root } from '../project.mjs';

const SOURCE = join(root, 'cli');

/** The only module that users import. The declarations of the others would need TypeScript's own. */
const PUBLIC_MODULE = join(SOURCE, 'analyzer-plugin.ts');

/** What the commands read at run time, from beside their own modules. */
const ASSETS = ['add/templates', 'gallery/browser/frame.css', 'gallery/browser/icon.svg'];

function projectIn(folder) {
  const { config } = ts.readConfigFile(join(folder, 'tsconfig.json'), ts.sys.readFile);
  return ts.parseJsonConfigFileContent(config, ts.sys, folder);
}

export function buildCli(outDir = join(root, 'dist/cli')) {
  const { fileNames, options } = projectIn(SOURCE);
  const forPages = projectIn(join(SOURCE, 'gallery/browser')).fileNames;
  // Under `nodenext`, a file that is compiled alone would become CommonJS, since package.json is not read.
  const compilerOptions = { ...options, module: ts.ModuleKind.Preserve, allowJs: false, checkJs: false };

  function compile(transpile, fileName, extension) {
    const source = readFileSync(fileName, 'utf8');
    const { outputText, diagnostics } = transpile(source, {
      fileName,
      compilerOptions,
      reportDiagnostics: true,
    });
    if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));

    const target = join(outDir, relative(SOURCE, fileName).replace(/\.ts$/, extension));
    const isCommand = source.startsWith('#!');
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, outputText, { mode: isCommand ? 0o755 : 0o644 });
  }

  for (const file of [...fileNames, ...forPages]) compile(ts.transpileModule, file, '.js');
  compile(ts.transpileDeclaration, PUBLIC_MODULE, '.d.ts');
  for (const path of ASSETS) cpSync(join(SOURCE, path), join(outDir, path), { recursive: true });
}
