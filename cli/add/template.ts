import { readFileSync } from 'node:fs';

export type Values = Record<string, string | boolean>;

/** A line that has only the start or the end of a section leaves no empty line behind. */
const MARKER_LINE = /^[ \t]*({{[#^/]\w+}})\r?\n/gm;
const SECTION = /{{([#^])(\w+)}}([^]*?){{\/\2}}/g;

function keepSections(text: string, values: Values): string {
  return text.replace(SECTION, (_, sign: string, key: string, content: string) =>
    Boolean(values[key]) === (sign === '#') ? keepSections(content, values) : '',
  );
}

/**
 * Fills in one of the files in templates/. `{{key}}` stands for a value, `{{#key}}…{{/key}}` is kept if the value is
 * set, and `{{^key}}…{{/key}}` if it is not.
 */
export function renderTemplate(name: string, values: Values): string {
  const text = readFileSync(new URL(`templates/${name}.tmpl`, import.meta.url), 'utf8');
  return keepSections(text.replace(MARKER_LINE, '$1'), values).replace(/{{(\w+)}}/g, (_, key: string) =>
    String(values[key]),
  );
}
