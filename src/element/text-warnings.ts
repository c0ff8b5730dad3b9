// Development warnings about text that a property takes, though it is probably not what its author meant.
import { excerpt } from '../signals/excerpt.js';
import { warn } from '../signals/warn.js';
import type { Declaration } from './declaration.js';
import { booleanType, spellsFalse, stringType } from './prop-type.js';

const SPELLS_TRUE = /^(|true|t|yes|y|on|-?1(\.0+)?)$/;
/** The start of a list, tuple, set, dictionary or query set as Python prints it. */
const PYTHON_REPR = /^\s*([[({]+\s*u?'|\[[^"]*\b(None|True|False)\s*[,\]]|<QuerySet \[)/;
/** The browser acts on these for any element, whether or not it has such a property. */
const GLOBAL_BOOLEANS = ['hidden', 'inert', 'autofocus'];

const fold = (text: string): string => text.trim().toLowerCase().replaceAll('-', '');

function warnOfPresence(tag: string, name: string, text: string): void {
  warn(tag, `${name}="${text}": the browser takes this as true, whatever the text; leave the attribute out.`);
}

/** Warns if `value` is a doubtful reading of `text`, which was given to the attribute or property `name`. */
export function warnOfReading(
  tag: string,
  name: string,
  { type, hasOwnConverter }: Declaration,
  text: string,
  value: unknown,
): void {
  const given = `${name}="${excerpt(text)}"`;
  if (type?.test === booleanType.test) {
    if (value !== true || hasOwnConverter) return;
    if (spellsFalse(text)) warnOfPresence(tag, name, text);
    else if (!SPELLS_TRUE.test(text.trim().toLowerCase()) && fold(text) !== fold(name))
      warn(tag, `${given}: expected true or false; taking it as true, as HTML does.`);
  } else if (type?.test !== stringType.test && PYTHON_REPR.test(text)) {
    const first: unknown = Array.isArray(value) ? value[0] : value;
    // Anything else means that the text was read as a list, or has been refused with a warning of its own.
    if (typeof first === 'string' && first && text.trim().startsWith(first.trim()))
      warn(tag, `${given}: this is how Python prints a list, and it is taken as text; write it as JSON.`);
  }
}

export function warnOfGlobalBooleans(element: Element): void {
  for (const name of GLOBAL_BOOLEANS) {
    const text = element.getAttribute(name);
    if (text && spellsFalse(text)) warnOfPresence(element.localName, name, text);
  }
}
