/** More members than this are not passed as arguments, of which an engine takes only so many. */
const MOST_ARGUMENTS = 1000;

/** Replaces `count` members of `array` from `start`. Use the array that it returns, which may be a new one. */
export function spliced<T>(array: T[], start: number, count: number, added: readonly T[]): T[] {
  if (added.length > MOST_ARGUMENTS) return array.slice(0, start).concat(added, array.slice(start + count));
  array.splice(start, count, ...added);
  return array;
}
