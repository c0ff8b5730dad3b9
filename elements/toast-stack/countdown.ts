/** The longest delay that `setTimeout` takes; beyond it, it fires at once. */
const MAX_TIMEOUT_MS = 2 ** 31 - 1;

/** A timer that can be paused. With a duration of 0 or `Infinity` it never finishes. */
export class Countdown {
  readonly endless: boolean;
  readonly #finish: () => void;
  #remaining: number;
  #startedAt = 0;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(duration: number, finish: () => void) {
    this.endless = !(duration > 0 && duration <= MAX_TIMEOUT_MS);
    this.#remaining = duration;
    this.#finish = finish;
  }

  run(): void {
    if (this.endless || this.#timer !== undefined) return;
    this.#startedAt = performance.now();
    this.#timer = setTimeout(this.#finish, this.#remaining);
  }

  pause(): void {
    if (this.#timer === undefined) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#remaining -= performance.now() - this.#startedAt;
  }
}
