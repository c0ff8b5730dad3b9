// Writing source text. The output is laid out here and not by a formatter, so that `--check` gives the same answer
// whatever a library has installed.

/** The first line of every generated file, to go in a comment. It is also how a stale one is recognised. */
export const NOTICE = 'Generated from the manifest by `knockon generate`. Do not edit.';

/** A list of more characters than this gets a line for each item. */
const SHORT = 70;

/** A list stands for lines. What is false or undefined stands for nothing, and takes its line with it. */
type Part = string | false | undefined | Part[];

const NOTHING = '\0';

function textOf(part: Part): string {
  const lines = ([part] as unknown[]).flat(Infinity).filter((line) => typeof line === 'string');
  return lines.length ? lines.join('\n') : NOTHING;
}

/** A template tag that removes the template's own indentation, and indents each part to where it stands. */
export function code(strings: TemplateStringsArray, ...parts: Part[]): string {
  const margin = /^\n( *)/.exec(strings[0])?.[1] ?? '';
  const [first, ...rest] = strings.map((text) => text.replaceAll(`\n${margin}`, '\n'));
  const text = parts.reduce<string>((before, part, at) => {
    const indent = before.slice(before.lastIndexOf('\n') + 1).replace(/\S.*/, '');
    return before + textOf(part).replace(/\n(?!\n)/g, `\n${indent}`) + rest[at];
  }, first);
  return text
    .replace(/^ *\0+(\n|$)/gm, '')
    .replaceAll(NOTHING, '')
    .trim();
}

/** A generated module, with an empty line between its sections. */
export function sourceFile(...sections: Part[]): string {
  const texts = sections.map(textOf).filter((text) => text && text !== NOTHING);
  return `// ${NOTICE}\n${texts.join('\n\n') || 'export {};'}\n`;
}

/** A string literal. */
export function quote(text: string): string {
  return `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}

/** The name of a member, in quotes if it needs them. */
export function key(name: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : quote(name);
}

const isShort = (line: string): boolean => line.length <= SHORT && !line.includes('\n');

function onLines(open: string, items: string[], close: string): string {
  return code`
    ${open}
      ${items}
    ${close}`;
}

/** Items with commas between two brackets, such as `[]` or `<>`. */
export function list([open, close]: string, items: string[]): string {
  const line = items.join(', ');
  const space = open === '{' && line ? ' ' : '';
  if (isShort(line)) return open + space + line + space + close;
  // A list of type arguments may not end in a comma.
  const lines = items.map((item, at) => (open === '<' && at === items.length - 1 ? item : `${item},`));
  return onLines(open, lines, close);
}

type Members = (readonly [name: string, code: string])[];

/** An object literal. */
export function object(members: Members): string {
  const items = members.map(([name, value]) => `${key(name)}: ${value}`);
  return list('{}', items);
}

/** An object type. */
export function record(members: Members): string {
  const items = members.map(([name, type]) => `${key(name)}: ${type}`);
  if (!items.length) return 'object';
  if (isShort(items.join('; '))) return `{ ${items.join('; ')} }`;
  const lines = items.map((item) => `${item};`);
  return onLines('{', lines, '}');
}

/** The type whose values are these names. */
export function union(names: string[]): string {
  const lines: string[] = [];
  for (const name of names.map(quote)) {
    const longer = `${lines.at(-1)} | ${name}`;
    if (lines.length && isShort(longer)) lines[lines.length - 1] = longer;
    else lines.push(name);
  }
  return lines.join('\n  | ') || 'never';
}

/** A JSDoc comment with the first paragraph of a description, or nothing if there is nothing to say. */
export function comment({ description = '', deprecated }: Described): string | undefined {
  const [paragraph] = description.trim().split(/\r?\n\s*\n/);
  const notice = deprecated && `@deprecated ${deprecated === true ? '' : deprecated}`;
  const text = [paragraph, notice].filter(Boolean).join('\n').replaceAll('*/', '*\\/');
  if (!text) return undefined;
  const lines = text.split(/\r?\n/).map((line) => line.trim());
  return lines.length > 1 ? ['/**', ...lines].join('\n * ') + '\n */' : `/** ${lines[0]} */`;
}

interface Described {
  description?: string;
  deprecated?: boolean | string;
}
