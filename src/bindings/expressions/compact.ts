import { skip, tokenize } from './tokens.js';

/** `value` without the spaces that Knockout drops from a binding's value. Plugins and log filters match that form. */
export function compact(value: string): string {
  const tokens = tokenize(value);
  let result = '';
  let end = 0;
  let dropsNextSpace = true;
  for (let index = 0; tokens[index].text;) {
    const { type, text, start } = tokens[index];
    if (!dropsNextSpace && !/^[,"'`{}()/:[\]]/.test(text)) result += value.slice(end, start);
    index = type === 'template' ? skip(tokens, index) : index + 1;
    end = tokens[index - 1].start + tokens[index - 1].text.length;
    result += value.slice(start, end);
    dropsNextSpace = /^[,"'`/:]/.test(text);
  }
  return result;
}
