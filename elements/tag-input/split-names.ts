// Splits typed and pasted text into names. A comma is a part of a name where something stronger separates the names:
// the lines of a column, tabs, semicolons, quotes, or the ends of mail addresses.

/** A stretch of text, and the separator that ends it. The last piece has none. */
interface Piece {
  text: string;
  separator: string;
}

/** With the commas and semicolons of Chinese, Japanese and Arabic. */
const COMMAS = ',，、،';
const SEMICOLONS = ';；؛';
const CELL_ENDS = '\t\r\n';
const ALL = COMMAS + SEMICOLONS + CELL_ENDS;

export const SEPARATOR = /* @__PURE__ */ RegExp(`[${ALL}]`);

/** A quote within quotes is doubled, as in CSV, or follows a backslash, as in mail headers. */
const QUOTED = String.raw`"(?:\\"(?![${ALL}]|$)|[^"]|"")*"`;
const PIECE = /* @__PURE__ */ RegExp(`((?: *${QUOTED})?[^${ALL}]*)([${ALL}]|$)`, 'g');
const QUOTED_CELL = /* @__PURE__ */ RegExp(`^${QUOTED}$`);
const ENDS_IN_ADDRESS = /[^\s@]@[^\s@]+$/;
const NAMED_ADDRESS = /<[^\s<>@]+@[^\s<>]+>$/;

function piecesOf(text: string): Piece[] {
  const pieces = [...text.matchAll(PIECE)].map(([, piece, separator]) => ({ text: piece, separator }));
  return pieces.slice(0, pieces.findIndex(({ separator }) => !separator) + 1);
}

/** The separators that end a name wherever they stand in this text. */
function separatorsOf(pieces: Piece[]): string {
  const ends = (signs: string, isFollowed: boolean): boolean =>
    pieces.some(
      ({ separator }, at) =>
        separator && signs.includes(separator) && !!pieces[at + 1].text.trim() === isFollowed,
    );
  if (!ends(CELL_ENDS, true) && !ends(CELL_ENDS, false)) return ends(SEMICOLONS, true) ? SEMICOLONS : COMMAS;
  // A sign with nothing after it, as at the end of a wrapped line, can be no part of a name.
  if (ends(SEMICOLONS, false)) return CELL_ENDS + SEMICOLONS;
  return ends(COMMAS, false) ? CELL_ENDS + COMMAS : CELL_ENDS;
}

/** Whether the separator between two pieces ends a name. */
function endsName({ text, separator }: Piece, following: string, separators: string): boolean {
  const [own, next] = [text.trim(), following.trim()];
  if (!own || ENDS_IN_ADDRESS.test(own) || QUOTED_CELL.test(own)) return true;
  if (!next || next.startsWith('"') || /^[^\s@]+@\S+$/.test(next)) return true;
  // Mail programs write "Doe, Jane <jane@example.org>" without quotes too.
  return separators.includes(separator) && !(COMMAS.includes(separator) && NAMED_ADDRESS.test(next));
}

function toName(text: string): string {
  const name = text.trim();
  const unquoted = QUOTED_CELL.test(name) ? name.slice(1, -1).replace(/["\\]"/g, '"') : name;
  return unquoted.replace(/[\t\r\n]+/g, ' ').trim();
}

/** The names in a text, without blank ones. */
export function splitNames(text: string): string[] {
  const pieces = piecesOf(text.trim());
  const separators = separatorsOf(pieces);
  const names: string[] = [];
  let name = '';
  for (const [at, piece] of pieces.entries()) {
    name += piece.text;
    if (endsName(piece, pieces.at(at + 1)?.text ?? '', separators)) {
      names.push(toName(name));
      name = '';
    } else {
      name += piece.separator;
    }
  }
  return names.filter(Boolean);
}

/** A text that `splitNames` reads as these names, with quotes only if it needs them. */
export function joinNames(names: string[]): string {
  const plain = names.join(', ');
  if (JSON.stringify(splitNames(plain)) === JSON.stringify(names)) return plain;
  return names.map((name) => `"${name.replaceAll('"', '""')}"`).join(', ');
}

/** Whether the text has opened a quoted name and not closed it, so that a separator typed now is a part of it. */
export function isInQuotes(text: string): boolean {
  return piecesOf(text).some((piece) => /^ *"[^"]*$/.test(piece.text));
}

/** The names in an attribute. Its author separates them with commas, and may wrap the lines anywhere between. */
export function splitAttribute(text: string): string[] {
  return text
    .split(RegExp(`[${COMMAS}${CELL_ENDS}]`))
    .map((name) => name.trim())
    .filter(Boolean);
}
