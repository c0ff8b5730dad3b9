import { wrapMethod } from './patch.js';
import { PSEUDO_CLASSES } from './pseudo-classes.js';
import { parseSelectors, type Step } from './selector-syntax.js';

/** The simulators also lose `:scope` in shadow trees, and happy-dom cannot read `[name=word i]`. */
const NEEDS_US = new RegExp(`:(scope|${Object.keys(PSEUDO_CLASSES).join('|')})(?![\\w-])|\\w i]`);

let simulatorMatches: (element: Element, selector: string) => boolean;

/** jsdom's engine asks `matches` about some pseudo-classes, in the belief that a browser's own is behind it. */
let isAskingSimulator = false;

function askSimulator(element: Element, selector: string): boolean {
  if (isAskingSimulator) return false;
  isAskingSimulator = true;
  try {
    return simulatorMatches(element, selector);
  } finally {
    isAskingSimulator = false;
  }
}

function passes(element: Element, test: string, scope: Node): boolean {
  const [, name = '', argument = ''] = /^:([\w-]+)(?:\(([^]*)\))?$/.exec(test) ?? [];
  if (name === 'scope') return element === ((scope as Partial<Document>).documentElement ?? scope);
  if (name === 'not') return !matcher(argument, scope)(element);
  if (name === 'is' || name === 'where') return matcher(argument, scope)(element);
  if (name === 'has') {
    const relative = parseSelectors(argument).map((steps) => [
      { combinator: '', tests: [':scope'] },
      ...steps,
    ]);
    const candidates = [...(element.parentNode ?? element).querySelectorAll('*')];
    return candidates.some((each) => relative.some((steps) => matchesSteps(each, steps, element)));
  }
  return (
    PSEUDO_CLASSES[name]?.(element, argument.trim()) ??
    askSimulator(element, test.replace(/=([\w-]+) i]$/, '="$1" i]'))
  );
}

function matchesSteps(element: Element, steps: Step[], scope: Node): boolean {
  const { combinator, tests } = steps[steps.length - 1];
  if (!tests.every((test) => passes(element, test, scope))) return false;
  if (steps.length === 1) return true;
  const link = combinator === '+' || combinator === '~' ? 'previousElementSibling' : 'parentElement';
  for (let other = element[link]; other; other = other[link]) {
    if (matchesSteps(other, steps.slice(0, -1), scope)) return true;
    if (combinator === '>' || combinator === '+') break;
  }
  return false;
}

function matcher(list: string, scope: Node): (element: Element) => boolean {
  const selectors = parseSelectors(list);
  return (element) => selectors.some((steps) => steps.length > 0 && matchesSteps(element, steps, scope));
}

function selectAll(root: ParentNode, selector: string): Element[] {
  return [...root.querySelectorAll('*')].filter(matcher(selector, root));
}

export function installSelectors(): void {
  const original = Reflect.get(Element.prototype, 'matches') as (selector: string) => boolean;
  simulatorMatches = (element, selector) => original.call(element, selector);

  wrapMethod(Element.prototype, 'matches', (element, matches, selector) =>
    NEEDS_US.test(selector) ? matcher(selector, element)(element) : matches(selector),
  );
  wrapMethod(Element.prototype, 'closest', (element, closest, selector) => {
    if (!NEEDS_US.test(selector)) return closest(selector);
    const isMatch = matcher(selector, element);
    let candidate: Element | null = element;
    while (candidate && !isMatch(candidate)) candidate = candidate.parentElement;
    return candidate;
  });
  for (const prototype of [Element.prototype, document, ShadowRoot.prototype] as ParentNode[]) {
    wrapMethod(prototype, 'querySelector', (root, select, selector) =>
      NEEDS_US.test(selector) ? (selectAll(root, selector)[0] ?? null) : select(selector),
    );
    wrapMethod(prototype, 'querySelectorAll', (root, select, selector) => {
      if (!NEEDS_US.test(selector)) return select(selector);
      const found = selectAll(root, selector);
      return Object.defineProperty(found, 'item', { value: (index: number) => found[index] ?? null });
    });
  }
}
