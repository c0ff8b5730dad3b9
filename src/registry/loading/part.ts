/**
 * A part of Knockon that only some components need. An entry point either brings it, or says how to fetch it for the
 * first component that does.
 */
export class Part<T> {
  /** The part, once it is there. */
  value?: T;
  readonly #title: string;
  #fetch?: () => Promise<T>;
  #fetching?: Promise<T>;

  /** `title` names it in an error. */
  constructor(title: string) {
    this.#title = title;
  }

  fetchWith(fetch: () => Promise<T>): void {
    this.#fetch = fetch;
  }

  /** Calls `use` with the part: at once if it is there, and otherwise when it has been fetched. */
  use(use: (part: T) => void, fail: (error: unknown) => void): void {
    if (this.value) use(this.value);
    else this.load().then(use).catch(fail);
  }

  /** Resolves when the part is there. After a failure, the next call fetches it again. */
  load(): Promise<T> {
    this.#fetching ??= this.#start();
    return this.#fetching;
  }

  async #start(): Promise<T> {
    try {
      this.value ??= await this.#fetch?.();
      return this.value as T;
    } catch (cause) {
      this.#fetching = undefined;
      throw new Error(`cannot load ${this.#title}: ${(cause as Error).message}`, { cause });
    }
  }
}
