import { join } from 'node:path';
import type { Files } from '../shared/files.js';
import { pathOf, throwErrors, type Compiler } from './compiler.js';
import { emitDeclarations } from './declarations.js';
import { unloadableImports } from './imports.js';

/** TypeScript's helpers look for themselves on `this`, which a module does not have, and Rollup warns of that. */
const GLOBAL_HELPER = /(?<=^var __\w+ = )\(this && this\.__\w+\) \|\| /gm;

/**
 * Checks the types of a library's own files, and gives the modules and declarations of those and of the generated
 * ones. The generated ones are not checked, since they import frameworks that the library need not install. They
 * spell out the type of each export, so their declarations are the same without those.
 */
export function compile(compiler: Compiler, own: string[], generated: string[]): Files {
  const { ts, options, library } = compiler;
  const program = ts.createProgram(
    [...own, ...generated].map((path) => join(library.root, path)),
    { ...options, declaration: false },
  );
  const checked = program
    .getSourceFiles()
    .filter(
      (file) => !program.isSourceFileFromExternalLibrary(file) && !program.isSourceFileDefaultLibrary(file),
    )
    .filter(({ fileName }) => !generated.includes(pathOf(compiler, fileName)));
  // After a syntax error, the other errors are mostly its echoes.
  throwErrors(compiler, [...program.getOptionsDiagnostics(), ...program.getSyntacticDiagnostics()]);
  throwErrors(
    compiler,
    checked.flatMap((file) => [...program.getSemanticDiagnostics(file), ...unloadableImports(ts, file)]),
  );

  const files: Files = {};
  const write = (file: string, text: string): void => {
    files[pathOf(compiler, file)] = text.replace(GLOBAL_HELPER, '');
  };
  throwErrors(compiler, program.emit(undefined, write).diagnostics);
  throwErrors(compiler, emitDeclarations(compiler, program, checked, write));
  return files;
}
