/** Gives the items that match a query. `signal` is aborted once the answer is no longer wanted. */
export type ComboBoxSource = (
  query: string,
  signal: AbortSignal,
) => readonly unknown[] | PromiseLike<readonly unknown[]>;

/** Runs queries against a source. A new query aborts the one before it, so only the latest answer is used. */
export class Search {
  state: 'idle' | 'loading' | 'failed' = 'idle';
  /** The query that the source last answered, or failed to answer. */
  #settledQuery?: string;
  #hasFailed = false;
  /** Asks the source, while the query is waiting for a pause in the typing. */
  #delayed?: () => void;
  #request?: AbortController;
  #timer?: ReturnType<typeof setTimeout>;
  readonly #settled: (items: readonly unknown[], error?: unknown) => void;

  constructor(settled: (items: readonly unknown[], error?: unknown) => void) {
    this.#settled = settled;
  }

  /** What has come of `query`, if it is the one that last came to an end. */
  outcomeOf(query: string): 'answered' | 'failed' | undefined {
    if (query !== this.#settledQuery) return undefined;
    return this.#hasFailed ? 'failed' : 'answered';
  }

  start(source: ComboBoxSource, query: string, delay: number): void {
    this.cancel();
    if (this.#hasFailed) this.#settledQuery = undefined;
    this.state = 'loading';
    this.#delayed = (): void => void this.#ask(source, query);
    if (delay > 0) this.#timer = setTimeout(() => this.hurry(), delay);
    else this.hurry();
  }

  /** Asks the source now, if the query is waiting for a pause. */
  hurry(): void {
    const ask = this.#delayed;
    clearTimeout(this.#timer);
    this.#delayed = undefined;
    ask?.();
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#delayed = undefined;
    this.#request?.abort();
    this.#request = undefined;
    this.state = 'idle';
  }

  /** Cancels, and forgets the last answer. A failure stands, since a page may give a new source at each `error`. */
  reset(): void {
    this.cancel();
    if (!this.#hasFailed) this.#settledQuery = undefined;
  }

  async #ask(source: ComboBoxSource, query: string): Promise<void> {
    this.#request = new AbortController();
    const { signal } = this.#request;
    let items: readonly unknown[] | undefined;
    let error: unknown;
    try {
      const answer = await source(query, signal);
      if (!Array.isArray(answer)) throw new TypeError(`source("${query}"): expected an array of options.`);
      items = answer;
    } catch (thrown) {
      error = thrown;
    }
    if (signal.aborted) return;
    this.#request = undefined;
    this.state = items ? 'idle' : 'failed';
    this.#settledQuery = query;
    this.#hasFailed = !items;
    this.#settled(items ?? [], error);
  }
}
