/** The longest delay that `setTimeout` takes; beyond it, it fires at once. */
const LONGEST = 2 ** 31 - 1;

/** A timer that can be paused. One of no length, or of no end, never finishes. */
export class Countdown {
  readonly endless: boolean;
  readonly #finish: () => void;
  #left: number;
  #started = 0;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(duration: number, finish: () => void) {
    this.endless = !(duration > 0 && duration <= LONGEST);
    this.#left = duration;
    this.#finish = finish;
  }

  run(): void {
    if (this.endless || this.#timer !== undefined) return;
    this.#started = performance.now();
    this.#timer = setTimeout(this.#finish, this.#left);
  }

  pause(): void {
    if (this.#timer === undefined) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#left -= performance.now() - this.#started;
  }
}
