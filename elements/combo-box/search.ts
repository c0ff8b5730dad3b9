/** Gives the items that match a query. `signal` is aborted once the answer is no longer wanted. */
export type ComboBoxSource = (
  query: string,
  signal: AbortSignal,
) => readonly unknown[] | PromiseLike<readonly unknown[]>;

/** Runs queries against a source. A new query aborts the one before it, so only the latest answer is used. */
export class Search {
  state: 'idle' | 'loading' | 'failed' = 'idle';
  #request?: AbortController;
  #timer?: ReturnType<typeof setTimeout>;
  readonly #settled: (items: readonly unknown[], error?: unknown) => void;

  constructor(settled: (items: readonly unknown[], error?: unknown) => void) {
    this.#settled = settled;
  }

  start(source: ComboBoxSource, query: string, delay: number): void {
    this.cancel();
    this.state = 'loading';
    if (delay > 0) this.#timer = setTimeout(() => void this.#ask(source, query), delay);
    else void this.#ask(source, query);
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#request?.abort();
    this.#request = undefined;
    this.state = 'idle';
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
    this.#settled(items ?? [], error);
  }
}
