// Just enough reading of a selector to answer some of its pseudo-classes, and leave the rest to the simulator.

/** A string, an escape, or any one character. */
const TOKEN = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\\.|[^]/g;

/** Cuts `text` before each of `characters` that is outside brackets and strings. */
function cutBefore(text: string, characters: RegExp): string[] {
  const pieces = [''];
  let depth = 0;
  for (const token of text.match(TOKEN) ?? []) {
    if (!depth && token.length === 1 && characters.test(token)) pieces.push('');
    if (token === '(' || token === '[') depth++;
    if (token === ')' || token === ']') depth--;
    pieces[pieces.length - 1] += token;
  }
  return pieces.filter(Boolean);
}

export interface Step {
  /** How this step's element stands to that of the step before: `>`, `+`, `~`, or nothing for a descendant. */
  combinator: string;
  /** The simple selectors, such as `a`, `.b` and `:not(c)`. */
  tests: string[];
}

function stepsOf(selector: string): Step[] {
  const steps: Step[] = [];
  let combinator = '';
  for (const piece of cutBefore(selector, /[\s>+~]/)) {
    combinator ||= piece.match(/^[>+~]/)?.[0] ?? '';
    const compound = piece.replace(/^[\s>+~]/, '');
    if (!compound) continue;
    steps.push({ combinator, tests: cutBefore(compound, /[:.#[]/) });
    combinator = '';
  }
  return steps;
}

/** The steps of each selector in a list. */
export function parseSelectors(list: string): Step[][] {
  return cutBefore(list, /,/).map((selector) => stepsOf(selector.replace(/^,/, '')));
}
