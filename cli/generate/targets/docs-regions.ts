// The generated regions of a page. They stand between markers, and all that is written around them is kept.
import { blocks } from './docs-markdown.js';

const REGION = /^<!-- knockon:(\w+)\b.*-->$[^]*?^<!-- \/knockon:\1 -->$/gm;
const MARKER = /^<!-- \/?knockon:\w+\b.*-->$/gm;

/** Prettier leaves a region alone, whatever its settings, so that formatting never makes a page stale. */
export function region(name: string, content: string): string {
  return blocks(
    `<!-- knockon:${name} is written by \`knockon generate\`. Write before or after it. -->`,
    '<!-- prettier-ignore-start -->',
    content,
    '<!-- prettier-ignore-end -->',
    `<!-- /knockon:${name} -->`,
  );
}

export function hasRegions(page: string): boolean {
  return page.search(REGION) >= 0;
}

/** What a page has outside its regions. */
export function withoutRegions(page: string): string {
  const parts = page.split(REGION).filter((_, at) => at % 2 === 0);
  return `${blocks(...parts.map((part) => part.replace(/^\n+|\n+$/g, '')))}\n`;
}

/**
 * A page with its regions brought up to date. If it lacks the last of them, that is added at its end. An author may
 * remove the others.
 *
 * @param path Names the page in an error.
 */
export function withRegions(page: string, contents: Record<string, string>, path: string): string {
  // With one marker gone, there is no telling the author's text from ours.
  const found = [...page.matchAll(REGION)];
  if ((page.match(MARKER) ?? []).length !== found.length * 2) {
    throw new Error(
      `${path} has a <!-- knockon:… --> marker without its partner. Put that back, or remove the other and what was between them.`,
    );
  }
  const updated = page.replace(REGION, (old, name: string) =>
    Object.hasOwn(contents, name) ? region(name, contents[name]) : old,
  );
  const [name, content] = Object.entries(contents).at(-1) ?? ['', ''];
  if (found.some(([, each]) => each === name)) return updated;
  return `${blocks(updated.trimEnd(), region(name, content))}\n`;
}
