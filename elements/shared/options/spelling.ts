// A server's template prints a value in the way of its own language: `True`, `None`, `1.0`. These functions tell
// which option such a text means, when no option has that very text.

const NOTHING = /^(None|null|NULL|nil|undefined)?$/;
const FLAG = /^(true|false)$/i;
const DECIMAL = /^-?\d+\.\d+$/;
const GUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** One member of a printed Python list: text in either kind of quotes, or a bare number or word. */
const MEMBER = String.raw`'([^'\\]*)'|"([^"\\]*)"|([\w.-]+)`;

/** Whether `value` is what a template prints when it has no value. */
export function spellsNothing(value: unknown): boolean {
  return typeof value === 'string' && NOTHING.test(value.trim());
}

/** A text that all the spellings of one value share. Leading zeros stay, because they matter in codes. */
export function commonSpelling(given: string): string {
  const text = given.trim();
  if (FLAG.test(text)) return text.toLowerCase() === 'true' ? '1' : '0';
  if (DECIMAL.test(text)) return text.replace(/\.?0*$/, '');
  return GUID.test(text) ? text.toLowerCase() : text;
}

/**
 * How well two values with a common spelling match: 0 is not at all, and more is better. The texts `1.10` and `1.1`
 * may be two versions, so the zeros after a fraction are ignored only when one of the values is a number.
 */
export function likeness(one: unknown, other: unknown): number {
  const [a, b] = [String(one).trim(), String(other).trim()];
  if (a.toLowerCase() === b.toLowerCase()) return 3;
  if (FLAG.test(a) || FLAG.test(b)) return 1;
  const isWhole = !commonSpelling(a).includes('.');
  return isWhole || typeof one === 'number' || typeof other === 'number' ? 2 : 0;
}

/** Reads a list such as `['a', True, 2]` into the texts of its members. */
export function parsePythonList(text: string): string[] | undefined {
  const list = new RegExp(String.raw`^\s*\[(${MEMBER})(,\s*(${MEMBER}))*\]\s*$`);
  if (!list.test(text)) return undefined;
  return Array.from(text.matchAll(new RegExp(MEMBER, 'g')), (match) => match[1] ?? match[2] ?? match[3]);
}
