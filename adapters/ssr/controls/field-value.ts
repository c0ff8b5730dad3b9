// What a native field makes of a text that is assigned to its `value`, by the rules of HTML.

type Field = Pick<Element, 'localName' | 'getAttribute'>;

/** The digits that a number holds exactly. Any more are the noise of binary arithmetic. */
const EXACT_DIGITS = 15;

const exact = (number: number): number => Number(number.toPrecision(EXACT_DIGITS));

/** Unlike `trim()`, HTML leaves the spaces that are not ASCII. */
const strip = (text: string): string => text.replace(/^[ \t\n\f\r]+|[ \t\n\f\r]+$/g, '');

/** A slider's position: the step in its range that is nearest to `text`, or to the middle. */
function position(field: Field, text: string): number {
  const min = Number(field.getAttribute('min') ?? 0);
  const max = Math.max(min, Number(field.getAttribute('max') ?? 100));
  const step = Number(field.getAttribute('step') ?? 1);
  const wanted = text ? Math.min(Math.max(Number(text), min), max) : exact((min + max) / 2);
  if (!step) return wanted;
  const steps = Math.min(Math.round(exact((wanted - min) / step)), Math.floor(exact((max - min) / step)));
  // A sum near zero has its noise among the significant digits, so round to the digits of its larger term.
  const size = Math.max(Math.abs(min), steps * step, step);
  const decimals = EXACT_DIGITS - 1 - Math.floor(Math.log10(size));
  return Number((min + steps * step).toFixed(Math.min(Math.max(decimals, 0), 100)));
}

export function sanitizedValue(field: Field, text: string): string {
  if (field.localName === 'textarea') return text.replace(/\r\n?/g, '\n');
  const type = field.getAttribute('type');
  const line = text.replace(/[\r\n]/g, '');
  if (type === 'range') return String(position(field, line));
  if (type === 'email' && field.getAttribute('multiple') !== null) return line.split(',').map(strip).join();
  return type === 'email' || type === 'url' ? strip(line) : line;
}
