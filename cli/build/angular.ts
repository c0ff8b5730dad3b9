// Angular's compiler has to write the directives, in the partial form that an application's own Angular then links.
import { join } from 'node:path';
import type * as Angular from '@angular/compiler-cli';
import type { Files } from '../shared/files.js';
import { findTool, importTool } from '../shared/tools.js';
import { pathOf, throwErrors, type Compiler } from './compiler.js';

const PURPOSE = 'build the Angular directives (unless "knockon.generate.angular" is false)';

/** The modules and declarations of these generated files. They import the elements that the main build has made. */
export async function compileAngular(compiler: Compiler, paths: string[]): Promise<Files> {
  if (!paths.length) return {};
  const { ts, library } = compiler;
  // The compiler only reads its declarations, and without them would leave the decorators as they are.
  if (!findTool(library, '@angular/core'))
    throw new Error(`@angular/core is not installed, and is needed to ${PURPOSE}. Run \`npm install\`.`);
  const { NgtscProgram } = await importTool<typeof Angular>(library, '@angular/compiler-cli', PURPOSE);
  const options = { ...compiler.options, compilationMode: 'partial' as const };
  const roots = paths.map((path) => join(library.root, path));
  const angular = new NgtscProgram(roots, options, ts.createCompilerHost(options));
  const program = angular.getTsProgram();
  const sources = roots.flatMap((file) => program.getSourceFile(file) ?? []);
  throwErrors(compiler, [...angular.getNgOptionDiagnostics(), ...angular.getNgSemanticDiagnostics()]);

  const files: Files = {};
  const write = (file: string, text: string): void => {
    files[pathOf(compiler, file)] = text;
  };
  const { transformers } = angular.compiler.prepareEmit();
  for (const source of sources)
    throwErrors(compiler, program.emit(source, write, undefined, false, transformers).diagnostics);
  return files;
}
