import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { expect } from 'chai';
import ts from 'typescript';
import { installApp } from './consumer.js';

const OURS = 'node_modules/knockon/dist/src/ko/index.d';
const THEIRS = 'node_modules/knockout/build/types/knockout.d.ts';

const BUNDLER = { module: 'preserve', moduleResolution: 'bundler' };
const NODE_10 = { module: 'commonjs', moduleResolution: 'node10' };
const NODE_NEXT = { module: 'nodenext' };

/** Each setting is tried both ways, and with each resolution. */
const SETTINGS = [
  { ...BUNDLER, strict: true, noImplicitOverride: true, declaration: true },
  { ...NODE_10, strict: false, target: 'es2017' },
  { ...NODE_10, strict: true, target: 'es5', lib: ['es2015', 'dom'], skipLibCheck: true },
  { ...NODE_NEXT, strict: true, skipLibCheck: true },
];

let project;

/** The compiler's own libraries are parsed once. */
const libraries = new Map();

/** What the compiler says of the files in one folder of the project, and of those in `more`. */
function errorsIn(folder, settings, ...more) {
  const { options } = ts.convertCompilerOptionsFromJson(
    { target: 'es2022', esModuleInterop: true, skipDefaultLibCheck: true, types: [], ...settings },
    project,
    join(project, 'tsconfig.json'),
  );
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (file, ...rest) => {
    if (!file.startsWith(host.getDefaultLibLocation())) return getSourceFile(file, ...rest);
    if (!libraries.has(file)) libraries.set(file, getSourceFile(file, ...rest));
    return libraries.get(file);
  };
  const files = [...readdirSync(join(project, folder)).map((name) => join(folder, name)), ...more];
  const program = ts.createProgram(
    files.map((file) => join(project, file)),
    options,
    host,
  );
  return ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host);
}

const aliasTo = (file) => ({ paths: { knockout: [join(project, file)] } });

describe('a project that was typed for Knockout', () => {
  before(() => {
    project = installApp('knockout-types');
  });

  for (const settings of SETTINGS) {
    describe(JSON.stringify(settings), () => {
      for (const [name, file] of [
        ['Knockout', THEIRS],
        ['knockon/ko', `${OURS}.cts`],
      ]) {
        it(`compiles against ${name}`, () => {
          const aliased = { ...settings, ...aliasTo(file) };
          expect(errorsIn('app', aliased)).to.equal('');
          expect(errorsIn('required', aliased)).to.equal('');
          if (!settings.strict) expect(errorsIn('loose', aliased)).to.equal('');
          expect(errorsIn('scripts', { ...settings, moduleDetection: 'legacy' }, file)).to.equal('');
        });
      }
    });
  }

  it('compiles against the declarations of the module too', () => {
    expect(errorsIn('app', { ...BUNDLER, strict: true, ...aliasTo(`${OURS}.ts`) })).to.equal('');
  });

  it('finds the global through `types`', () => {
    for (const resolution of [BUNDLER, NODE_10]) {
      expect(errorsIn('scripts', { ...resolution, skipLibCheck: true, types: ['knockon/ko'] })).to.equal('');
    }
  });

  it('keeps the declarations of the plugins from DefinitelyTyped', () => {
    // Their global `ko` clashes with ours, as it does with Knockout's, unless libraries go unchecked.
    const types = ['knockout.mapping', 'knockout.punches', 'knockout.validation'];
    expect(
      errorsIn('plugins', { ...BUNDLER, strict: true, skipLibCheck: true, types, ...aliasTo(`${OURS}.cts`) }),
    ).to.equal('');
  });

  it('can use the built-in plugins and all of Knockon, which stays strict', () => {
    expect(errorsIn('knockon', { ...BUNDLER, strict: true, declaration: true })).to.equal('');
  });
});
