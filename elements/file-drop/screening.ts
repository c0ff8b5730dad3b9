import { extensionsOf, isOfType } from './media-types.js';

export type RejectReason = 'folder' | 'type' | 'size' | 'count' | 'duplicate';

/** Something that the user has dropped or picked. */
export interface Offer {
  file: File;
  isFolder?: boolean;
}

interface Rules {
  accept?: string | null;
  multiple: boolean;
  maxSize?: number | null;
}

interface Screening {
  accepted: File[];
  refused: { file: File; reason: RejectReason }[];
}

/** The files in a drop. Only the file system entry distinguishes a folder from a file that has no type. */
export function offersOf({ items, files }: DataTransfer): Offer[] {
  const entries = [...items].filter(({ kind }) => kind === 'file').map((item) => item.webkitGetAsEntry());
  return [...files].map((file, index) => ({ file, isFolder: entries[index]?.isDirectory }));
}

/** The extensions and media types in `accept`. People write `png` and `*.png` for `.png`. */
export function acceptPatterns(accept: Rules['accept']): string[] {
  return (accept ?? '')
    .split(',')
    .map((pattern) => pattern.split(';')[0].trim().toLowerCase())
    .filter(Boolean)
    .map((pattern) => (pattern === '*' ? '*/*' : pattern))
    .map((pattern) => (pattern.includes('/') ? pattern : pattern.replace(/^\*?\.?/, '.')));
}

/** The `accept` of the native picker, which may not know the extensions of a type. */
export function pickerPatterns(accept: Rules['accept']): string[] {
  const patterns = acceptPatterns(accept);
  return [...new Set([...patterns, ...patterns.flatMap(extensionsOf)])];
}

function matches(file: File, pattern: string): boolean {
  if (pattern === '*/*') return true;
  return pattern.includes('/') ? isOfType(file, pattern) : file.name.toLowerCase().endsWith(pattern);
}

function isSame(one: File, other: File): boolean {
  return one.name === other.name && one.size === other.size && one.lastModified === other.lastModified;
}

/** Splits the offered files into those that are accepted and those that are refused. `held` are the present files. */
export function screen(offers: Offer[], held: File[], { accept, multiple, maxSize }: Rules): Screening {
  const patterns = acceptPatterns(accept);
  const accepted: Screening['accepted'] = [];
  const refused: Screening['refused'] = [];
  const reasonFor = ({ file, isFolder }: Offer): RejectReason | undefined => {
    if (isFolder) return 'folder';
    if (patterns.length && !patterns.some((pattern) => matches(file, pattern))) return 'type';
    if (file.size > (maxSize ?? Infinity)) return 'size';
    if (!multiple) return accepted.length ? 'count' : undefined;
    return [...held, ...accepted].some((other) => isSame(file, other)) ? 'duplicate' : undefined;
  };
  for (const offer of offers) {
    const reason = reasonFor(offer);
    if (reason) refused.push({ file: offer.file, reason });
    else accepted.push(offer.file);
  }
  return { accepted, refused };
}
