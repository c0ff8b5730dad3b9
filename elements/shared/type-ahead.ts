/** How long a pause, in milliseconds, starts a new search. */
const PAUSE = 800;

function fold(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').replace(/\s+/g, ' ').toLowerCase();
}

/** Finds an option by the first letters of its label, whatever their case and accents. */
export class TypeAhead {
  #query = '';
  #typedAt = 0;

  reset(): void {
    this.#query = '';
  }

  /** Adds a key press to the search. Returns the index of the match nearest after `from`, or -1. */
  find({ key, timeStamp }: KeyboardEvent, labels: readonly string[], from: number): number {
    if (timeStamp - this.#typedAt > PAUSE) this.reset();
    this.#typedAt = timeStamp;
    const query = (this.#query += fold(key));
    const search = (prefix: string, start: number): number => {
      for (let offset = 0; offset < labels.length; offset++) {
        const index = (start + offset) % labels.length;
        if (fold(labels[index].trim()).startsWith(prefix)) return index;
      }
      return -1;
    };
    // The same letter again goes on to the next label that starts with it.
    const [first] = query;
    return [...query].every((letter) => letter === first) ? search(first, from + 1) : search(query, from);
  }
}
