import { hooks } from '../core/hooks.js';

interface Policy {
  createHTML(markup: string): string;
}

interface TrustedTypes {
  createPolicy(name: string, rules: Policy): Policy;
}

const BYTE_ORDER_MARK = /^\uFEFF/;

let policy: Policy | undefined;
let inert: Document | undefined;

/** A document in which nothing loads, runs or upgrades. */
export function inertDocument(): Document {
  inert ??= document.createElement('template').content.ownerDocument;
  return inert;
}

function createPolicy(): Policy {
  const rules: Policy = { createHTML: (markup) => markup };
  try {
    return (
      (globalThis as { trustedTypes?: TrustedTypes }).trustedTypes?.createPolicy('knockon', rules) ?? rules
    );
  } catch {
    // The page's policy does not allow this name. If it also requires trusted types, setting `innerHTML` will
    // throw.
    return rules;
  }
}

/** Parses a template that an author wrote. It passes our Trusted Types policy, so never give it data. */
export function parseTemplate(markup: string): DocumentFragment {
  const template = document.createElement('template');
  const text = markup.replace(BYTE_ORDER_MARK, '');
  const parse = hooks.replaced?.parseHtmlFragment;
  policy ??= createPolicy();
  if (parse) template.content.append(...Array.from(parse(text)));
  else template.innerHTML = policy.createHTML(text);
  return template.content;
}

/** The nodes of the template that `element` holds: as text, as content or as children. */
export function templateNodesOf(element: Element): ChildNode[] {
  const { localName } = element;
  if (localName === 'script') return [...parseTemplate((element as HTMLScriptElement).text).childNodes];
  if (localName === 'textarea') return [...parseTemplate((element as HTMLTextAreaElement).value).childNodes];
  return [...(localName === 'template' ? (element as HTMLTemplateElement).content : element).childNodes];
}
