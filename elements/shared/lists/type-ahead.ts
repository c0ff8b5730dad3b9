import { fold, withoutCase } from '../data/fold.js';

/** A key that comes after a longer pause than this starts a new search. */
const PAUSE_MS = 800;

/** The index of the first label from `start`, round the end, that begins with `prefix` once normalized, or -1. */
function nextMatch(
  labels: readonly string[],
  start: number,
  prefix: string,
  normalize: (label: string) => string,
): number {
  for (let offset = 0; offset < labels.length; offset++) {
    const index = (Math.max(0, start) + offset) % labels.length;
    if (normalize(labels[index]).startsWith(prefix)) return index;
  }
  return -1;
}

/** Finds an option by the first letters of its label, whatever their case. It prefers one with the accents typed. */
export class TypeAhead {
  #keys: string[] = [];
  #typedAt = 0;

  reset(): void {
    this.#keys = [];
  }

  /** Whether a key press comes soon enough to go on with a search. */
  continues({ timeStamp }: KeyboardEvent): boolean {
    return this.#keys.length > 0 && timeStamp - this.#typedAt <= PAUSE_MS;
  }

  /** Adds a key press to the search. Returns the index of the match nearest after `from`, or -1. */
  find(event: KeyboardEvent, labels: readonly string[], from: number): number {
    if (!this.continues(event)) this.reset();
    this.#typedAt = event.timeStamp;
    const keys = this.#keys;
    keys.push(withoutCase(event.key) || ' ');
    // Repeating one letter cycles through the labels that start with it.
    const repeated = keys.every((key) => key === keys[0]);
    const typed = repeated ? keys[0] : keys.join('');
    const folded = repeated ? fold(typed) || ' ' : keys.map((key) => fold(key) || ' ').join('');
    const start = repeated ? from + 1 : from;
    // One plain letter also cycles through the labels that have it with an accent.
    const exact = repeated && typed === folded ? -1 : nextMatch(labels, start, typed, withoutCase);
    return exact >= 0 ? exact : nextMatch(labels, start, folded, fold);
  }
}
