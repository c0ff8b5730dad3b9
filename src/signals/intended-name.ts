const fold = (name: string): string => name.replace(/[-_]/g, '').toLowerCase();

/** Whether one letter that is added, left out or changed, or two that are swapped, turn `a` into `b`. */
function isOneSlipFrom(a: string, b: string): boolean {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const [restOfA, restOfB] = [a.slice(same), b.slice(same)];
  return (
    restOfA.slice(1) === restOfB.slice(1) ||
    restOfA.slice(1) === restOfB ||
    restOfA === restOfB.slice(1) ||
    restOfA === restOfB.charAt(1) + restOfB.charAt(0) + restOfB.slice(2)
  );
}

/** The one of `names` that `typed` is probably a misspelling of. Short names are too alike to tell by a letter. */
export function intendedName(typed: string, names: readonly string[]): string | undefined {
  const folded = fold(typed);
  return (
    names.find((name) => fold(name) === folded) ??
    names.find((name) => name.length > 3 && isOneSlipFrom(folded, fold(name)))
  );
}
