import { parsers } from 'prettier/plugins/html';
import { samplesOf } from './pages.js';

const GLOBAL_ATTRIBUTES = new Set(
  `accesskey autocapitalize autofocus class contenteditable dir draggable enterkeyhint exportparts hidden id inert
  inputmode lang params part popover role slot spellcheck style tabindex title translate`.split(/\s+/),
);

/** `data-*`, `aria-*`, and the syntax of Angular and Vue, which is for their compilers. */
const NOT_OURS = /^(data-|aria-|v-|[[(*#:@]|ngModel|formControl)/i;

/** The prefixes under which samples may show the reader's own elements. */
const READERS_TAG = /^(acme|app|my)-/;

function elementsIn({ children = [] }) {
  return children.flatMap((child) => (child.attrs ? [child, ...elementsIn(child)] : elementsIn(child)));
}

function faultsOf({ name: tag, attrs }, declarations, defined) {
  const declaration = declarations.find(({ tagName }) => tagName === tag);
  if (!declaration) {
    const isKnown = !tag.includes('-') || tag === 'ng-template' || READERS_TAG.test(tag) || defined.has(tag);
    return isKnown ? [] : [`<${tag}> is not in the manifest, and no sample defines it`];
  }
  const own = new Set(declaration.attributes?.map(({ name }) => name));
  // The browser reads this one, on any form-associated element.
  if (declaration.members?.some(({ name }) => name === 'form')) own.add('form');
  return attrs
    .filter(({ name }) => !own.has(name) && !GLOBAL_ATTRIBUTES.has(name) && !NOT_OURS.test(name))
    .map(({ name }) => `<${tag}> has no attribute "${name}"`);
}

/** What is wrong with the `html` samples: bad syntax, and tags and attributes that do not exist. */
export async function markupFaults(pages, manifest) {
  const declarations = manifest.modules.flatMap((module) => module.declarations);
  const definitions = pages.flatMap(({ text }) => [
    ...text.matchAll(/(?:register|define|defineElement)\(\s*'(.+?)'/g),
  ]);
  const defined = new Set(definitions.map(([, tag]) => tag));
  const faults = [];
  for (const { page, line, code } of samplesOf(pages, 'html')) {
    try {
      for (const element of elementsIn(await parsers.html.parse(code, {}))) {
        const place = `${page.path}:${line + element.sourceSpan.start.line}`;
        faults.push(...faultsOf(element, declarations, defined).map((fault) => `${place}: ${fault}`));
      }
    } catch (error) {
      faults.push(`${page.path}:${line}: ${error.message}`);
    }
  }
  return faults;
}
