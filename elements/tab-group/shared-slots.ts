// A shadow root that a server wrote assigns its slots by name, and that can never be changed. All the panels then go to
// one slot, and all the headers to another. These rules choose among them, so nothing is written to the children.
import { accent } from '../shared/styles/tokens.js';
import { CHILD, childrenOf, type Tab } from './tabs.js';

/** The attributes that give a panel its value, the strongest first. */
const VALUE_ATTRIBUTES = ['panel', 'value', 'data-value', 'name', 'id', 'label', 'data-label'];

const PANEL = `${CHILD}:not([slot], [hidden])`;

/** Gives the selector of any child of `host`, by its place. */
function childSelectors(host: Element): (child: Element) => string {
  const places = new Map<Element, number>(childrenOf(host).map((child, index) => [child, index + 1]));
  return (child) => `:nth-child(${places.get(child) ?? 0} of ${CHILD})`;
}

function showOnly(selectors: string[]): string {
  return `::slotted(:not(:is(${selectors.join()}))){display:none!important}`;
}

/** Shows the headers in the order of their tabs, and of the panels only those in `shown`. */
export function rulesForTabs(host: Element, tabs: Tab[], shown: Element[]): string {
  const selectorOf = childSelectors(host);
  const headers = tabs.flatMap(({ header }) => header ?? []);
  const order = tabs.map(
    ({ header }, index) => `${header ? `::slotted(${selectorOf(header)})` : `#tab-${index}`}{order:${index}}`,
  );
  return showOnly([...headers, ...shown].map(selectorOf)) + (headers.length ? order.join('') : '');
}

/** Until hydration, the headers lack the attributes by which they are styled. */
export function rulesForUnmarkedHeaders(host: Element, tabs: Tab[], selected?: Tab): string {
  const selectorOf = childSelectors(host);
  const rules = tabs.map((tab) => {
    if (!tab.header || !(tab.disabled || tab === selected)) return '';
    const look = tab.disabled ? 'opacity:.5' : `border-color:${accent.cssText};color:${accent.cssText}`;
    return `::slotted([slot=tab]${selectorOf(tab.header)}){${look}}`;
  });
  return rules.join('');
}

function cssString(text: string): string {
  return `"${text.replace(/[^\w ]/gu, (character) => `\\${character.codePointAt(0)?.toString(16)} `)}"`;
}

/** The selector of the panels that have `value`, or of all that can be selected if there is none. */
function panelsFor(value: unknown): string {
  if (value == null || typeof value === 'object') return `${PANEL}:not([disabled])`;
  const text = cssString(String(value as string));
  const ways = VALUE_ATTRIBUTES.map((name, index) => {
    const lacksStronger = VALUE_ATTRIBUTES.slice(0, index).map((stronger) => `:not([${stronger}])`);
    return `[${name}=${text}]${lacksStronger.join('')}`;
  });
  return `${PANEL}:is(${ways.join()})`;
}

/** For children that have not been seen: keeps room for the tabs, and lets the browser find the panel for `value`. */
export function rulesForUnseen(value: unknown): string {
  const standIns =
    ':host(:not(:empty)) .stand-in{display:block!important}:host(:not(:empty)) [part=tablist]{display:flex!important}';
  return standIns + showOnly(['[slot=tab]:not([hidden])', `:nth-child(1 of ${panelsFor(value)})`]);
}

const sheets = /* @__PURE__ */ new WeakMap<ShadowRoot, { sheet: CSSStyleSheet; rules?: string }>();

/** Replaces the rules that were last given to `root`. A strict policy allows this, unlike a new `<style>`. */
export function applyRules(root: ShadowRoot, rules: string): void {
  let own = sheets.get(root);
  // A move to another document takes the sheet away.
  if (!own || !root.adoptedStyleSheets.includes(own.sheet)) {
    const view = root.ownerDocument.defaultView;
    if (!view) return;
    own = { sheet: new view.CSSStyleSheet() };
    sheets.set(root, own);
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, own.sheet];
  }
  if (rules !== own.rules) own.sheet.replaceSync(rules);
  own.rules = rules;
}
