// The elements of Knockon's that a library can rebrand.
import { ownClasses } from '../own-package.js';
import { asWords, withoutBrackets } from './element-name.js';

export interface Base {
  tag: string;
  className: string;
  description: string;
  /** The type parameter of a generic class. Each of ours has just one, which is `unknown` by default. */
  typeParameter?: string;
}

export function bases(): Base[] {
  return ownClasses().flatMap(({ tagName: tag, module, name, description = '', typeParameters }) =>
    tag && module.startsWith('dist/elements/')
      ? { tag, className: name, description, typeParameter: typeParameters?.[0]?.name }
      : [],
  );
}

/** The pairs of neighbouring letters, of which a misspelt name still shares most with the right one. */
function pairsIn(name: string): Set<string> {
  const letters = name.replaceAll('-', '');
  return new Set(Array.from(letters.slice(1), (letter, index) => letters[index] + letter));
}

/** The tags that contain the name, or else the one that is spelt most like it. */
function nearTags(name: string, tags: string[]): string[] {
  const letters = name.replaceAll('-', '');
  const containing = tags.filter((tag) => letters.length > 2 && tag.replaceAll('-', '').includes(letters));
  if (containing.length) return containing;

  const wanted = pairsIn(name);
  const likeness = (tag: string): number => {
    const pairs = [...pairsIn(tag)];
    return (2 * pairs.filter((pair) => wanted.has(pair)).length) / (pairs.length + wanted.size);
  };
  const best = Math.max(0.4, ...tags.map(likeness));
  return tags.filter((tag) => likeness(tag) === best);
}

export function findBase(typed: string): Base {
  const name = withoutBrackets(typed);
  const all = bases();
  const base = all.find(({ tag }) => tag === name);
  if (base) return base;

  const tags = all.map(({ tag }) => tag);
  const near = nearTags(asWords(name), [...tags, 'all']);
  const advice = near.length
    ? `Did you mean ${new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(near)}?`
    : `Give "all", or one of ${tags.join(', ')}.`;
  throw new Error(`--from "${typed}" is not an element that Knockon has for rebranding. ${advice}`);
}
