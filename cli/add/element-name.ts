import { kebabCase, pascalCase } from '../names.js';
import { ownClasses } from '../own-package.js';

/** The names of one element. */
export interface ElementName {
  /** `acme-star-rating` */
  tag: string;
  /** `star-rating`, which names its files. */
  stem: string;
  /** `AcmeStarRating` */
  className: string;
}

/** Narrower than HTML's rule, because a tag also names a class, a file and an entry point. */
const WORDS = /^[a-z\d]+(-[a-z\d]+)*$/;

const RESERVED_BY_HTML = /^(annotation-xml|color-profile|font-face(-src|-uri|-format|-name)?|missing-glyph)$/;
const RESERVED_BY_WINDOWS = /^(aux|con|nul|prn|com\d|lpt\d)$/;
const RESERVED_BY_LIBRARY = new Map([
  ['index', "the library's entry point"],
  ['theme', "the library's shared styles"],
]);

/** People write a tag with its brackets too. */
export const withoutBrackets = (name: string): string => name.trim().replace(/^<(.*?)\s*\/?>$/, '$1');

/** The nearest spelling that a tag allows: `StarRating` and `star_rating` give `star-rating`. */
export function asWords(name: string): string {
  const plain = kebabCase(name.normalize('NFKD').replace(/\p{M}/gu, ''));
  return plain.match(/[a-z\d]+/g)?.join('-') ?? '';
}

export const isKnockonTag = (tag: string): boolean => ownClasses().some(({ tagName }) => tagName === tag);

function checkSpelling(name: string): void {
  if (WORDS.test(name)) return;
  const rule = WORDS.test(name.toLowerCase())
    ? 'A tag has no capitals.'
    : 'Use lower-case letters from a to z and digits, with single hyphens between them.';
  const better = asWords(name.replace(/\.[jt]s$/, ''));
  throw new Error(`"${name}" cannot name an element. ${rule}${better && ` Did you mean "${better}"?`}`);
}

/** The names for what the user typed, which may have the prefix or not. */
export function elementName(typed: string, prefix: string): ElementName {
  const name = withoutBrackets(typed);
  checkSpelling(name);
  const stem = name.startsWith(`${prefix}-`) ? name.slice(prefix.length + 1) : name;
  const tag = `${prefix}-${stem}`;
  const className = pascalCase(tag);

  const refuse = (reason: string): never => {
    throw new Error(`Cannot add <${tag}>: ${reason}. Choose another name.`);
  };
  if (RESERVED_BY_HTML.test(tag)) refuse('HTML reserves that tag');
  if (isKnockonTag(tag)) refuse("that is one of Knockon's tags");
  if (className === 'KnockonElement') refuse('its class would have the name of the one that it extends');
  if (RESERVED_BY_LIBRARY.has(stem)) refuse(`the module "${stem}" is ${RESERVED_BY_LIBRARY.get(stem)}`);
  if (RESERVED_BY_WINDOWS.test(stem)) refuse(`Windows allows no file called "${stem}"`);
  return { tag, stem, className };
}
