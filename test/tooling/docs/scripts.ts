import { join } from 'node:path';
import ts from 'typescript';
import { sourceEntryPoints } from '../../../scripts/build/entry-points.mjs';
import { root } from '../../../scripts/project.mjs';
import { samplesOf } from './pages.js';

const ENTRIES = sourceEntryPoints();

/** Modules in which every name is `any`: the reader's own, and those that the checkout does not install. */
const AMBIENT = `
  declare module 'undeclared';
  interface ImportMeta { server: boolean }
  declare module 'vite';
  declare module '@vitejs/plugin-react';
  declare module '@vitejs/plugin-vue';
  declare module 'knockon/theme.css';
  declare module 'knockon/cloak.css';`;

/** Globals of the browser that a sample means as variables of its own. */
const COMMON_WORDS = [
  'name',
  'open',
  'close',
  'status',
  'event',
  'parent',
  'top',
  'length',
  'origin',
  'stop',
];

/** What a fragment may leave out: declarations, its own modules, checks for null, and casts. */
const TOLERATED = [
  /^Cannot find name /,
  /^Argument of type 'unknown' /,
  /^No value exists in scope for the shorthand property /,
  /^Cannot find module '\.\.?\//,
  // The reader's own library.
  /^Cannot find module 'acme-ui[/']/,
  /^Relative import paths need explicit file extensions/,
  /^(Object|'.+') is (possibly '(null|undefined)'|of type 'unknown')/,
  /^Property '\w+' does not exist on type '(Element|HTMLElement|EventTarget|Event)'/,
];

/** Assigning an observable links a property. TypeScript needs `link()` for that, and JavaScript does not. */
const LINKING = /^Type '\w*(Observable|Computed)\w*<.+' is not assignable/;

const isTolerated = (message, lang) =>
  TOLERATED.some((pattern) => pattern.test(message)) || (lang === 'js' && LINKING.test(message));

function compilerOptions() {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  return {
    ...ts.convertCompilerOptionsFromJson(config.compilerOptions, root).options,
    ...{
      allowJs: true,
      checkJs: true,
      jsx: ts.JsxEmit.ReactJSX,
      moduleDetection: ts.ModuleDetectionKind.Force,
    },
    ...{
      noImplicitAny: false,
      noImplicitThis: false,
      noImplicitOverride: false,
      verbatimModuleSyntax: false,
    },
    ...{ noUnusedLocals: false, noUnusedParameters: false, noUncheckedSideEffectImports: true },
    paths: Object.fromEntries([...ENTRIES].map(([name, file]) => [name, [join(root, file)]])),
  };
}

/** Makes programs of in-memory files and the source, which is parsed only once. */
function compiler() {
  const options = compilerOptions();
  const host = ts.createCompilerHost(options);
  const parsed = new Map();
  return (files) =>
    ts.createProgram([...[...ENTRIES.values()].map((file) => join(root, file)), ...files.keys()], options, {
      ...host,
      getSourceFile(file, version) {
        if (files.has(join(file))) return ts.createSourceFile(file, files.get(join(file)), version);
        if (!parsed.has(file)) parsed.set(file, host.getSourceFile(file, version));
        return parsed.get(file);
      },
    });
}

/**
 * The imports that a fragment takes for granted, so that what it does with them is checked. They come from the
 * entry points that its page names, and from `knockon`.
 */
function impliedImports(program, { path, code, page }) {
  const checker = program.getTypeChecker();
  const exportsOf = (entry) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(join(root, ENTRIES.get(entry))));
    return module ? checker.getExportsOfModule(module).map(({ name }) => name) : [];
  };
  // `knockon/ko` repeats most names, with Knockout's types, and React's components are named as the classes are.
  const named = (page.text.match(/knockon\/[\w/-]+/g) ?? []).filter(
    (entry) =>
      ENTRIES.has(entry) && entry !== 'knockon/ko' && (entry !== 'knockon/react' || path.endsWith('x')),
  );
  // In JavaScript, `el.x = 1` would declare `el` for every sample, with that one member.
  const assignedTo = code.match(/^(?!window|document|globalThis)\w+(?=(\.\w+)+ = )/gm) ?? [];
  const imports = new Map([
    ...[...COMMON_WORDS, ...assignedTo].map((name) => [name, `import ${name} from 'undeclared';`]),
    ['ko', `import ko from 'knockon/ko';`],
    ...['knockon', ...new Set(named)].flatMap((entry) =>
      exportsOf(entry).map((name) => [name, `import { ${name} } from '${entry}';`]),
    ),
  ]);
  const { locals } = program.getSourceFile(path);
  return [...new Set(code.match(/\w+/g))]
    .filter((word) => word !== 'default' && imports.has(word) && !locals.has(word))
    .map((word) => imports.get(word));
}

/** What the compiler finds wrong with the JavaScript and TypeScript samples. */
export function scriptFaults(pages) {
  const samples = samplesOf(pages, 'js', 'jsx', 'ts', 'tsx').map((sample, index) => ({
    ...sample,
    path: join(root, `sample${index}.${sample.lang}`),
  }));
  const compile = compiler();
  const filesOf = (textOf) =>
    new Map([
      [join(root, 'ambient.d.ts'), AMBIENT],
      ...samples.map((sample) => [sample.path, textOf(sample)]),
    ]);

  const asWritten = compile(filesOf(({ code }) => code));
  // The imports share the first line, which leaves the line numbers alone. A pragma has to stay in front of them.
  const program = compile(
    filesOf((sample) =>
      sample.code.replace(
        /^(\/\*\* @jsx.*?\*\/)?/,
        (pragma) => pragma + impliedImports(asWritten, sample).join(''),
      ),
    ),
  );

  return samples.flatMap(({ path, page, line, lang }) => {
    const syntax = asWritten.getSyntacticDiagnostics(asWritten.getSourceFile(path));
    return (syntax.length > 0 ? syntax : program.getSemanticDiagnostics(program.getSourceFile(path)))
      .map(({ file, start, messageText }) => ({
        place: `${page.path}:${line + file.getLineAndCharacterOfPosition(start).line}`,
        message: ts.flattenDiagnosticMessageText(messageText, '\n'),
      }))
      .filter(({ message }) => !isTolerated(message, lang))
      .map(({ place, message }) => `${place}: ${message}`);
  });
}
