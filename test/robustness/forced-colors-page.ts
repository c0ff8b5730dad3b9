// The side of forced-colors.test.ts that runs in the page.
import { enter, STATES } from './accessibility-states.js';

/** The system colours that can be read on `Canvas`. Text is drawn on a plate of that, whatever its background is. */
const INKS = ['CanvasText', 'ButtonText', 'FieldText', 'LinkText', 'GrayText', 'Highlight'];
const ERRORS = '[part=error]:not(:empty), [part=rejection], [data-state=failed] [part=status]';

function resolve(color) {
  const probe = document.body.appendChild(document.createElement('i'));
  probe.style.cssText = `forced-color-adjust: none; color: ${color}`;
  const resolved = getComputedStyle(probe).color;
  probe.remove();
  return resolved;
}

/** The elements that are rendered in `element`, through shadow roots and slots. */
function* flatTree(element) {
  if (getComputedStyle(element).display === 'none' || element.matches('.visually-hidden')) return;
  yield element;
  for (const child of flatChildren(element)) if (child.nodeType === Node.ELEMENT_NODE) yield* flatTree(child);
}

function flatChildren(element) {
  const assigned = element.assignedNodes?.() ?? [];
  return assigned.length ? assigned : [...(element.shadowRoot ?? element).childNodes];
}

function hasInk(element) {
  return (
    element.matches('svg, textarea, input:read-write, [part=spinner]') ||
    flatChildren(element).some((child) => child.nodeType === Node.TEXT_NODE && child.data.trim())
  );
}

const nameOf = (element) => `${element.localName}[${element.getAttribute('part') ?? ''}]`;

function lookOf(element) {
  const { color, backgroundColor, borderColor, borderStyle } = getComputedStyle(element);
  return [nameOf(element), color, backgroundColor, borderColor, borderStyle].join(' ');
}

function isMarked(element) {
  const hasSign = getComputedStyle(element, '::before').content !== 'none';
  return hasSign && Number(getComputedStyle(element).fontWeight) > 500;
}

function inspect(host, inks) {
  const elements = [...flatTree(host)];
  const inked = elements.filter(hasInk);
  const inkOf = (element) => inks.get(getComputedStyle(element).color);
  const errors = elements.filter((element) =>
    element.matches(host.matches('infinite-scroll:state(error)') ? '[part=status]' : ERRORS),
  );
  return {
    // A tick is no text: it has no plate, and lies on the fill of its box.
    unreadable: inked.filter((element) => !inkOf(element) && !element.matches('.mark')).map(nameOf),
    inks: [...new Set(inked.map(inkOf).filter(Boolean))],
    errorsMarked: errors.map(isMarked),
    hintsMarked: elements.filter((element) => element.matches('[part=hint]')).map(isMarked),
    look: elements.map(lookOf),
  };
}

/** What is seen of `tag` in each of its states, under each of the page's style sheets. */
export async function survey(tag, sheets: Record<string, string>) {
  const inks = new Map(INKS.map((name) => [resolve(name), name]));
  const seen = {};
  for (const [state, recipe] of Object.entries(STATES[tag])) {
    const root = document.body.appendChild(document.createElement('div'));
    root.style.setProperty('--ko-duration', '0s');
    const host = await enter(root, tag, recipe);
    seen[state] = {};
    for (const [name, text] of Object.entries(sheets)) {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(text);
      document.adoptedStyleSheets = [sheet];
      seen[state][name] = inspect(host, inks);
    }
    root.remove();
  }
  return seen;
}
