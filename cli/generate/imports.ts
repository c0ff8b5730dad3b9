import { posix } from 'node:path';
import type { Type } from '../analyzer/entries.js';
import { list, quote } from './code.js';
import type { Context } from './context.js';
import type { Element } from './elements.js';
import { sourceOf } from './manifest.js';

interface Import {
  name: string;
  local: string;
  isValue: boolean;
}

/** A string literal, a member's name, or else the name of a type, which is the only one that is captured. */
const TOKEN = /'[^']*'|"[^"]*"|\.\s*[\w$]+|(?<=[{;,(]\s*)[\w$]+(?=\??:)|([A-Za-z_$][\w$]*)/g;

function renameTypes(text: string, rename: (name: string) => string | undefined): string {
  return text.replace(TOKEN, (token, name?: string) => (name && rename(name)) ?? token);
}

/** The names of an element's type parameters. */
export const typeParametersOf = ({ declaration }: Element): string[] =>
  (declaration.typeParameters ?? []).map(({ name }) => name);

/**
 * The imports of one generated file. Each method notes what is needed and returns the name to write, which differs
 * from the exported one if that is taken. A module is a package's name, or a path from the library that starts with `./`.
 */
export class Imports {
  readonly #context: Context;
  readonly #taken: Set<string>;
  readonly #modules = new Map<string, Import[]>();
  readonly #run = new Set<string>();

  /** @param declared The names that the file declares itself. */
  constructor(context: Context, declared: string[] = []) {
    this.#context = context;
    this.#taken = new Set(declared);
  }

  /** `alias` is the name to use if the exported one is taken. */
  value(name: string, module: string, alias?: string): string {
    return this.#add(name, module, true, alias);
  }

  type(name: string, module: string): string {
    return this.#add(name, module, false);
  }

  /** Imports a module for what it does when it runs. */
  run(module: string): void {
    this.#run.add(module);
  }

  /** The module with the helpers of generated code: those for one framework, or those that all share. */
  runtime(adapter?: string): string {
    // Knockon's own generated code imports the source.
    if (this.#context.library.name === 'knockon') return `./adapters/${adapter ?? 'shared'}/runtime.js`;
    return adapter ? `knockon/${adapter}/runtime` : 'knockon/runtime';
  }

  /** A file of another target. */
  generated(target: string, file: string): string {
    return `./${posix.join(this.#context.folders[target] ?? '', file)}`;
  }

  /** The element's class, if it has one. If it has none, the file imports the module that defines the tag. */
  elementClass(element: Element): string | undefined {
    const [name, module] = this.#exportOf(element);
    if (element.classExport) return this.#add(name, module, true, `${element.name}Element`);
    this.run(module);
    return undefined;
  }

  /** The type of the element, without type arguments. */
  elementType(element: Element): string {
    const [name, module] = this.#exportOf(element);
    return this.#add(name, module, false, `${element.name}Element`);
  }

  /** The type of the element, with its type parameters as arguments. The caller declares those. */
  instance(element: Element): string {
    const parameters = typeParametersOf(element);
    return this.elementType(element) + (parameters.length ? `<${parameters.join(', ')}>` : '');
  }

  /** The declaration of the element's type parameters, with `fallback` as the default of each. */
  typeParameters(element: Element, fallback?: string): string {
    const parameters = (element.declaration.typeParameters ?? []).map((parameter) => {
      const { name, references } = parameter;
      const typeOf = (text?: string): string | undefined =>
        text && this.typeText(element, { text, references }, 'any');
      const bound = typeOf(parameter.extends);
      return `${name}${bound ? ` extends ${bound}` : ''} = ${fallback ?? typeOf(parameter.default) ?? bound ?? 'unknown'}`;
    });
    return parameters.length ? `<${parameters.join(', ')}>` : '';
  }

  anyItem(): string {
    return this.type('AnyItem', this.runtime());
  }

  /** A type of the element's, for a place that has no type parameters: it takes any item. */
  withAnyItems(element: Element, type: string): string {
    return renameTypes(type, (name) =>
      typeParametersOf(element).includes(name) ? this.anyItem() : undefined,
    );
  }

  /** A type from the manifest, as this file has to write it. It is `fallback` if there is none, or it cannot be imported. */
  typeText({ tag }: Element, type: Type | undefined, fallback = 'unknown'): string {
    if (!type?.text) return fallback;
    const { references = [] } = type;
    const hidden = references.find((reference) => !reference.module && !reference.package);
    if (hidden) {
      this.#context.warn(
        `<${tag}>: the type ${hidden.name} is not exported, so what uses it is not typed. Export it.`,
      );
      return fallback;
    }
    return renameTypes(type.text, (name) => {
      const reference = references.find((each) => each.name === name);
      const from =
        reference?.package ?? (reference?.module && sourceOf(this.#context.library, reference.module));
      if (!from) return undefined;
      return reference?.isDefault ? this.#add('default', from, false, name) : this.type(name, from);
    });
  }

  /** The name and the type of each of the element's events. */
  events(element: Element): [name: string, type: string][] {
    return element.events.map(({ name, type }) => {
      const fallback = type?.text.startsWith('CustomEvent') ? 'CustomEvent<unknown>' : 'Event';
      return [name, this.typeText(element, type, fallback)];
    });
  }

  /** What the file writes to refer to a module, in quotes. */
  specifier(module: string): string {
    if (!module.startsWith('./')) return quote(module);
    return quote(posix.relative(`/${this.#context.folder}`, `/${module}`).replace(/^(?!\.\.\/)/, './'));
  }

  /** The statements, with those of packages first, so that Knockon is ready before a library's code defines a tag. */
  lines(): string[] {
    const modules = [...new Set([...this.#modules.keys(), ...this.#run])].sort();
    const isLocal = (module: string): boolean => module.startsWith('./');
    return [...modules.filter((module) => !isLocal(module)), ...modules.filter(isLocal)].flatMap((module) => {
      const imports = this.#modules.get(module) ?? [];
      const typesOnly = imports.every(({ isValue }) => !isValue);
      const names = imports.map(({ name, local, isValue }) => {
        return `${isValue || typesOnly ? '' : 'type '}${name === local ? name : `${name} as ${local}`}`;
      });
      const from = this.specifier(module);
      const lines = names.length
        ? [`import ${typesOnly ? 'type ' : ''}${list('{}', names)} from ${from};`]
        : [];
      return this.#run.has(module) && typesOnly ? [`import ${from};`, ...lines] : lines;
    });
  }

  #exportOf({ tag, name, classExport }: Element): [name: string, module: string] {
    if (this.#context.folders.elements) return [name, this.generated('elements', `${tag}.js`)];
    if (classExport) return [classExport.name, sourceOf(this.#context.library, classExport.module)];
    throw new Error(
      `<${tag}> has no exported class, so its type has to be generated. Turn "elements" on again.`,
    );
  }

  #add(name: string, module: string, isValue: boolean, alias: string = `Imported${name}`): string {
    const imports = this.#modules.get(module) ?? [];
    this.#modules.set(module, imports);
    const known = imports.find((each) => each.name === name);
    if (known) {
      known.isValue ||= isValue;
      return known.local;
    }
    let local = name === 'default' || this.#taken.has(name) ? alias : name;
    for (let count = 2; this.#taken.has(local); count++) local = `${alias}${count}`;
    this.#taken.add(local);
    imports.push({ name, local, isValue });
    return local;
  }
}
