// Finds out what a library has. It reads the text of the source, since no compiler need be installed yet.
import { existsSync, readFileSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import { sourceFilesOf } from '../analyzer/analyze-library.js';
import { checkPrefix } from '../names.js';
import { pathFrom } from '../shared/files.js';
import { sourceFolderOf, type Library } from '../shared/library.js';

/** A tag that the library defines. */
export interface Defined {
  /** The module that defines it, as a path from the library's folder. */
  file: string;
  /** The tag of the Knockon element that its class extends, if it does. */
  base?: string;
}

export interface Survey {
  root: string;
  prefix: string;
  /** The folder of the elements, as a path from the library's. */
  source: string;
  language: 'ts' | 'js';
  /** Whether the source has a module `theme` that exports styles of that name. */
  hasTheme: boolean;
  tags: Map<string, Defined>;
}

const COMMENT = /^\s*(\/\/.*|\/\*[^]*?\*\/)/gm;
const DEFINITION =
  /\b(?:defineElement|customElement|customElements\.define|register)(?:<[^(]*>)?\(\s*(?:\{[^]*?\bname:\s*)?(['"`][^'"`]+['"`]|\w+)/g;

/** The tags that a module defines: by a literal, by a constant of its own, or as its comments say. */
function tagsIn(text: string): string[] {
  const code = text.replace(COMMENT, '');
  const valueOf = (constant: string): string =>
    new RegExp(`\\bconst ${constant}\\b[^=\\n]*=\\s*['"\`]([^'"\`]+)`).exec(code)?.[1] ?? '';
  const defined = Array.from(code.matchAll(DEFINITION), ([, name]) =>
    /^\w/.test(name) ? valueOf(name) : name.slice(1, -1),
  );
  const documented = Array.from(text.matchAll(/@tag(?:name)?\s+([\w-]+)/g), ([, tag]) => tag);
  return [...defined, ...documented].filter((tag) => tag.includes('-'));
}

function baseIn(text: string): string | undefined {
  const [, name, tag] = /import \{ (\w+) \} from ['"]knockon\/elements\/([\w-]+)\/class['"]/.exec(text) ?? [];
  return name && new RegExp(`\\bextends ${name}\\b`).test(text) ? tag : undefined;
}

function languageOf(root: string, modules: string[]): Survey['language'] {
  // A JavaScript library may have a tsconfig.json too, for its declarations.
  if (!modules.length) return existsSync(join(root, 'tsconfig.json')) ? 'ts' : 'js';
  const typed = modules.filter((file) => /\.m?tsx?$/.test(file));
  return typed.length * 2 >= modules.length ? 'ts' : 'js';
}

export function survey(library: Library, prefix = library.settings.prefix): Survey {
  const { root, settings } = library;
  if (prefix === undefined) {
    throw new Error(
      `${join(root, 'package.json')} does not say what the library's tags start with. ` +
        'Add "knockon": { "prefix": "acme" } to it, or give --prefix acme.',
    );
  }
  checkPrefix(prefix);

  const source = pathFrom(root, resolve(root, sourceFolderOf(library)));
  const modules = settings.source || existsSync(join(root, source)) ? sourceFilesOf(library) : [];
  const tags = new Map<string, Defined>();
  let hasTheme = false;
  for (const file of modules) {
    const text = readFileSync(join(root, file), 'utf8');
    const found = new Set(tagsIn(text));
    for (const tag of found) tags.set(tag, { file, base: found.size === 1 ? baseIn(text) : undefined });
    if (file.replace(/\.[jt]s$/, '') === posix.join(source, 'theme'))
      hasTheme = /^export (const theme\b|\{[^}]*\btheme\s*[,}])/m.test(text.replace(COMMENT, ''));
  }
  return { root, prefix, source, language: languageOf(root, modules), hasTheme, tags };
}
