// Writing Markdown. Descriptions are Markdown already, as in any JSDoc comment, but may not add HTML or break a table.
import type { Section } from './docs-tables.js';

/** A span of code, or else one of the characters that have to be escaped outside of those. */
const INLINE = /(?<!`)(`+)(?!`)(?:(?!\n\s*\n).)+?(?<!`)\1(?!`)|([\\<`])/gs;

/** A block of code between fences, captured so that `split` keeps it. */
const FENCED = /^(```[^`\n]*\n.*?\n```)$/ms;

function escaped(text: string): string {
  return text.replace(INLINE, (span, _fence, character?: string) => (character ? `\\${character}` : span));
}

/** Text as a span of code, whatever backticks it has. */
export function codeSpan(text: string): string {
  const line = text.replace(/\s*\n\s*/g, ' ');
  const longest = Math.max(0, ...(line.match(/`+/g) ?? []).map((run) => run.length));
  const fence = '`'.repeat(longest + 1);
  return longest ? `${fence} ${line} ${fence}` : fence + line + fence;
}

/** A description as paragraphs, with its examples. */
export function paragraphs(text: string): string {
  return text
    .split(FENCED)
    .map((part, at) => (at % 2 ? part : escaped(part)))
    .join('');
}

function cell(text: string, isCode: boolean): string {
  const inline = isCode ? text && codeSpan(text) : escaped(text);
  return inline
    .replace(/\s*\n\s*\n\s*|\s*\n\s*(?=[-*] )/g, '<br>')
    .replace(/\s*\n\s*/g, ' ')
    .replaceAll('|', '\\|');
}

/** The cells are not padded, so that a change to one row does not rewrite the others. */
export function table({ columns, rows }: Pick<Section, 'columns' | 'rows'>): string {
  const lines = [
    columns.map(({ heading }) => heading),
    columns.map(() => '---'),
    ...rows.map((row) => row.map((text, at) => cell(text, columns[at].isCode))),
  ];
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** Paragraphs and tables, with an empty line between them. */
export function blocks(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n');
}
