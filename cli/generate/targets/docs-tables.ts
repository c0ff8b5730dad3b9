// What the reference of an element says, whether it is then written as Markdown or as HTML.
import type { ClassDoc, Entry, List } from '../../analyzer/entries.js';

export interface Column {
  heading: string;
  /** Whether its cells are code. Those of the others are prose, in which backticks stand around code. */
  isCode: boolean;
}

/** A table. Each row has a text for each column, which may be empty. */
export interface Section {
  title: string;
  columns: Column[];
  rows: string[][];
}

type Cells = Record<string, string | undefined>;

const isPublic = (entry: Entry): boolean => !entry.static && (entry.privacy ?? 'public') === 'public';

/** The sentence that says that something is deprecated, if it is. The analyzer writes "true" for no reason. */
export function deprecationOf({ deprecated }: Pick<Entry, 'deprecated'>): string | undefined {
  if (!deprecated) return undefined;
  return deprecated === true || deprecated === 'true' ? 'Deprecated.' : `Deprecated: ${deprecated}`;
}

function describe(entry: Entry): string {
  const { description, readonly, reflects } = entry;
  const sentences = [deprecationOf(entry), description, readonly && 'Read-only.', reflects && 'Reflected.'];
  return sentences.filter(Boolean).join(' ');
}

function signatureOf({ name, parameters = [] }: Entry): string {
  const list = parameters.map(({ name, rest, optional, default: fallback, type }) => {
    const mark = !rest && (optional || fallback) ? '?' : '';
    return `${rest ? '...' : ''}${name}${mark}${type ? `: ${type.text}` : ''}`;
  });
  return `${name}(${list.join(', ')})`;
}

export const typeOf = ({ parsedType, type }: Entry): string | undefined => (parsedType ?? type)?.text;

/** A table of some entries, without the columns that would be empty. */
function section(title: string, entries: Entry[], cellsOf: (entry: Entry) => Cells): Section {
  const rows = entries.map((entry): Cells => ({ ...cellsOf(entry), Description: describe(entry) }));
  const headings = Object.keys(rows[0] ?? {}).filter((heading) => rows.some((row) => row[heading]));
  return {
    title,
    columns: headings.map((heading) => ({ heading, isCode: heading !== 'Description' })),
    rows: rows.map((row) => headings.map((heading) => row[heading] ?? '')),
  };
}

/**
 * The tables of an element's public surface. None is empty.
 *
 * @param isShown Says whether an entry gets a row. By default each does.
 */
export function referenceSections(
  element: ClassDoc,
  isShown: (entry: Entry, list: List) => boolean = () => true,
): Section[] {
  const entriesOf = (list: List): Entry[] =>
    (element[list] ?? []).filter((entry) => isPublic(entry) && isShown(entry, list));
  const members = (kind: string): Entry[] => entriesOf('members').filter((member) => member.kind === kind);
  const attributeOf = ({ name, attribute }: Entry): string | undefined =>
    attribute ?? element.attributes?.find(({ fieldName }) => fieldName === name)?.name;
  const ofProperties = new Set(element.members?.filter(isPublic).map(attributeOf));
  const otherAttributes = entriesOf('attributes').filter(({ name }) => !ofProperties.has(name));

  return [
    section('Properties', members('field'), (field) => ({
      Property: field.name,
      Attribute: attributeOf(field),
      Type: typeOf(field),
      Default: field.readonly ? undefined : field.default,
    })),
    section('Attributes', otherAttributes, (attribute) => ({
      Attribute: attribute.name,
      Type: typeOf(attribute),
      Default: attribute.default,
    })),
    section('Events', entriesOf('events'), (event) => ({ Event: event.name, Type: typeOf(event) })),
    section('Methods', members('method'), (method) => ({
      Method: signatureOf(method),
      Returns: method.return?.type?.text,
    })),
    section('Slots', entriesOf('slots'), ({ name }) => ({ Slot: name || '(default)' })),
    section('Parts', entriesOf('cssParts'), ({ name }) => ({ Part: name })),
    section('States', entriesOf('cssStates'), ({ name }) => ({ State: name })),
    section('Tokens', entriesOf('cssProperties'), (token) => ({ Token: token.name, Default: token.default })),
  ].filter(({ rows }) => rows.length > 0);
}
