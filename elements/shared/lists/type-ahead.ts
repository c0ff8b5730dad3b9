import { fold } from '../data/fold.js';

/** A key that comes after a longer pause than this starts a new search. */
const PAUSE_MS = 800;

/** Finds an option by the first letters of its label, whatever their case and accents. */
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
    keys.push(fold(event.key) || ' ');
    // Repeating one letter cycles through the labels that start with it.
    const repeated = keys.every((key) => key === keys[0]);
    const prefix = repeated ? keys[0] : keys.join('');
    const start = repeated ? from + 1 : from;
    for (let offset = 0; offset < labels.length; offset++) {
      const index = (start + offset) % labels.length;
      if (fold(labels[index]).startsWith(prefix)) return index;
    }
    return -1;
  }
}
