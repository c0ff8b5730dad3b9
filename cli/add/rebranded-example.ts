// Turns one of Knockon's example pages into an example for a library.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../own-package.js';

/** The element of a library's that takes the place of one of Knockon's. */
export interface Provider {
  tag: string;
  /** How an example imports it. */
  specifier: string;
}

const read = (file: string): string =>
  readFileSync(join(PACKAGE_ROOT, 'demo/examples', file), 'utf8').replaceAll('\r\n', '\n');

/** The sections of a page, without the classes that only the demo's stylesheet knows. */
function sectionsOf(page: string): string {
  const sections = Array.from(page.matchAll(/^( *)<section\b[^]*?^\1<\/section>\n/gm), ([section, indent]) =>
    section.replace(new RegExp(`^${indent}`, 'gm'), ''),
  );
  return sections
    .join('\n')
    .replace(/ class="(card stack|muted)"/g, '')
    .replaceAll('class="example ', 'class="');
}

/** An element that has no provider keeps Knockon's tag, and the script goes on importing that. */
export function rebrandedExample(
  base: string,
  providers: Map<string, Provider>,
): { markup: string; script: string } {
  const rename = (tag: string): string => providers.get(tag)?.tag ?? tag;
  return {
    markup: sectionsOf(read(`${base}.html`)).replace(/(?<=<\/?)[\w-]+/g, rename),
    script: read(`${base}.js`)
      .replace(/(?<=querySelector(All)?\(')[\w-]+/g, rename)
      .replace(/knockon\/elements\/([\w-]+)/g, (own, tag: string) => providers.get(tag)?.specifier ?? own),
  };
}
