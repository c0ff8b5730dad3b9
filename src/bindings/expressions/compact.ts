import { tokenize } from './tokens.js';

/** A string or a separator with the space after it, or the space before a delimiter. */
const PADDING = /((["'`])(?:\\[^]|[^\\])*?\2|[:,/])\s*|\s+(?=[,"'`{}()/:[\]])/g;

/** `source` without the spaces that Knockout drops from a binding's value. Plugins and log filters match that form. */
export function compact(source: string): string {
  let result = '';
  let position = 0;
  for (const { type, text, start } of tokenize(source)) {
    if (type !== 'regex') continue;
    const before = source.slice(position, start).replace(PADDING, '$1').trim();
    result += before + text;
    position = start + text.length;
  }
  return result + source.slice(position).replace(PADDING, '$1').trim();
}
