// Works out the files that `knockon add` writes, and refuses any that would clash with what the library has.
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { asImported } from '../generate/manifest.js';
import { pascalCase } from '../names.js';
import type { Files } from '../shared/files.js';
import { bases, findBase, type Base } from './bases.js';
import { elementName, isKnockonTag, withoutBrackets, type ElementName } from './element-name.js';
import { rebrandedExample, type Provider } from './rebranded-example.js';
import { scenarioOf } from './scenarios.js';
import type { Survey } from './survey.js';
import { renderTemplate, type Values } from './template.js';

export interface Plan {
  files: Files;
  added: string[];
  /** The tags that were left out because the library has them. */
  skipped: string[];
}

/** An element that is about to extend one of Knockon's. */
interface Rebranding {
  name: ElementName;
  base: Base;
}

function pathsOf(
  { source, language }: Survey,
  { stem }: ElementName,
): Record<'module' | 'test' | 'markup' | 'script', string> {
  return {
    module: posix.join(source, `${stem}.${language}`),
    test: `test/${stem}.test.${language}`,
    markup: `examples/${stem}.html`,
    script: `examples/${stem}.js`,
  };
}

/** How a test or an example imports one of the library's modules. */
const specifierOf = (module: string): string => `../${asImported(module)}`;

function checkIsFree(library: Survey, name: ElementName): void {
  const refuse = (reason: string): never => {
    throw new Error(`Cannot add <${name.tag}>: ${reason}.`);
  };
  for (const [tag, { file }] of library.tags) {
    if (tag === name.tag) refuse(`${file} defines it already`);
    if (pascalCase(tag) === name.className) refuse(`<${tag}> has the same class name, ${name.className}`);
  }
  // A module in the other language would answer to the same import.
  const rivals = Object.values(pathsOf(library, name)).flatMap((path) =>
    ['.ts', '.js'].map((extension) => path.replace(/\.[jt]s$/, extension)),
  );
  const existing = rivals.find((path) => existsSync(join(library.root, path)));
  if (existing) refuse(`${existing} exists already`);
}

function valuesFor(library: Survey, name: ElementName): Values {
  const words = name.stem.replaceAll('-', ' ');
  return {
    ...name,
    label: words[0].toUpperCase() + words.slice(1),
    module: specifierOf(pathsOf(library, name).module),
    ts: library.language === 'ts',
    theme: library.hasTheme,
  };
}

export function planNew(library: Survey, typed: string, kind: 'class' | 'component' | 'control'): Plan {
  const name = elementName(typed, library.prefix);
  if (isKnockonTag(withoutBrackets(typed))) {
    const rebrand = bases().some(({ tag }) => tag === name.stem)
      ? `--from ${name.stem} to rebrand it, or `
      : '';
    throw new Error(
      `<${name.stem}> is one of Knockon's tags. Give ${rebrand}"${name.tag}" for a new element.`,
    );
  }
  checkIsFree(library, name);

  const paths = pathsOf(library, name);
  const values = valuesFor(library, name);
  const files = {
    [paths.module]: renderTemplate(kind, values),
    [paths.test]: renderTemplate(kind === 'control' ? 'control-test' : 'test', values),
    [paths.markup]: renderTemplate(kind === 'control' ? 'control-example' : 'example', values),
  };
  return { files, added: [name.tag], skipped: [] };
}

/** The library's stand-in for each of Knockon's tags. Those that come later take the place of earlier ones. */
function providers(library: Survey, coming: Rebranding[]): Map<string, Provider> {
  const all = [
    ...Array.from(library.tags, ([tag, { file, base }]) => ({ tag, file, base })),
    ...coming.map(({ name, base }) => ({
      tag: name.tag,
      file: pathsOf(library, name).module,
      base: base.tag,
    })),
  ];
  return new Map(
    all.flatMap(({ tag, file, base }) => (base ? [[base, { tag, specifier: specifierOf(file) }]] : [])),
  );
}

function rebrandedFiles(library: Survey, coming: Rebranding[]): Files {
  const files: Files = {};
  const standIns = providers(library, coming);
  for (const { name, base } of coming) {
    checkIsFree(library, name);
    const paths = pathsOf(library, name);
    const values = {
      ...valuesFor(library, name),
      baseTag: base.tag,
      baseClass: base.className,
      description: base.description.replaceAll('\n', '\n * '),
      typeParameter: base.typeParameter ?? false,
    };
    const example = rebrandedExample(base.tag, standIns);
    files[paths.module] = renderTemplate('rebranded', values);
    files[paths.test] = renderTemplate('rebranded-test', { ...values, ...scenarioOf(base.tag, name.tag) });
    files[paths.markup] = example.markup;
    files[paths.script] = example.script;
  }
  return files;
}

export function planRebranded(library: Survey, from: string, typed?: string): Plan {
  const base = findBase(from);
  const name = elementName(typed ?? `${library.prefix}-${base.tag}`, library.prefix);
  return { files: rebrandedFiles(library, [{ name, base }]), added: [name.tag], skipped: [] };
}

export function planWholeSet(library: Survey): Plan {
  const { prefix, tags } = library;
  const all = bases().map((base) => ({ base, name: elementName(`${prefix}-${base.tag}`, prefix) }));
  const coming = all.filter(({ name }) => !tags.has(name.tag));
  return {
    files: rebrandedFiles(library, coming),
    added: coming.map(({ name }) => name.tag),
    skipped: all.map(({ name }) => name.tag).filter((tag) => tags.has(tag)),
  };
}
