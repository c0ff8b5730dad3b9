import { propType, type PropType } from '../../src/element/prop-type.js';

/** `instanceof File` would refuse a file from another frame, so this tests the string tag. */
function isFile(value: unknown): boolean {
  return (value as Partial<Record<symbol, unknown>> | null)?.[Symbol.toStringTag] === 'File';
}

/** How long each array was when it last passed, so that a push costs the test of one file. */
const passedLengths = new WeakMap<unknown[], number>();

function areFiles(value: unknown): boolean {
  if (!Array.isArray(value)) return false;
  const passed = passedLengths.get(value) ?? 0;
  if (!value.slice(passed <= value.length ? passed : 0).every(isFile)) return false;
  passedLengths.set(value, value.length);
  return true;
}

/** An empty text clears the list, as it does a native file field. */
export const FILES: PropType<File[]> = propType('an array of files', areFiles, (text) => text || []);

/** The files in the kind of list that a native field has. */
export function toFileList(files: readonly File[]): FileList {
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  return transfer.files;
}
