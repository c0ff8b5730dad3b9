import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { parsers } from 'prettier/plugins/markdown';
import { root } from '../../../scripts/project.mjs';

const descendants = (node) => [node, ...(node.children ?? []).flatMap(descendants)];

/** The anchors that GitHub gives to headings. */
function anchorsOf(headings) {
  const anchors = new Set();
  for (const heading of headings) {
    const text = descendants(heading).map(({ value = '' }) => value);
    const slug = text
      .join('')
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-');
    let anchor = slug;
    for (let count = 1; anchors.has(anchor); count++) anchor = `${slug}-${count}`;
    anchors.add(anchor);
  }
  return anchors;
}

/** The anchors, links and samples of a Markdown page. `path` is from the root of the checkout. */
export async function parsePage(path, text) {
  const nodes = descendants(await parsers.markdown.parse(text, {}));
  const all = (...types) => nodes.filter(({ type }) => types.includes(type));
  return {
    path,
    text,
    anchors: anchorsOf(all('heading')),
    links: all('link', 'image', 'definition').map(({ url, position }) => ({
      url,
      line: position.start.line,
    })),
    samples: all('code').map(({ lang, value, position }) => ({
      lang,
      code: value,
      line: position.start.line + 1,
    })),
  };
}

export const readPage = (path) => parsePage(path, readFileSync(join(root, path), 'utf8'));

/** README.md, and then every page under docs/. */
export function readManual() {
  const docs = readdirSync(join(root, 'docs'), { recursive: true }).filter((file) => file.endsWith('.md'));
  const paths = ['README.md', ...docs.map((file) => `docs/${file.replaceAll(sep, '/')}`).sort()];
  return Promise.all(paths.map(readPage));
}

export const samplesOf = (pages, ...languages) =>
  pages.flatMap((page) =>
    page.samples.filter(({ lang }) => languages.includes(lang)).map((sample) => ({ ...sample, page })),
  );
