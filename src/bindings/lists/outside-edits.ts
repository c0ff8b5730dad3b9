/** Up to this many rows, looking at each of them is cheaper than observing their parent. */
const FEW_ROWS = 32;

/** Tells whether other code may have moved the rows of a list between two of its updates. */
export class OutsideEdits {
  #observer?: MutationObserver;
  #isUntouched = false;

  /** Stops watching, and says whether anything may have happened since `watch` was called. */
  take(): boolean {
    const isUntouched = this.#isUntouched && !this.#observer?.takeRecords().length;
    this.#stop();
    return !isUntouched;
  }

  watch(parent: Node, rowCount: number): void {
    if (rowCount <= FEW_ROWS) return;
    this.#observer ??= new MutationObserver(() => this.#stop());
    this.#observer.observe(parent, { childList: true });
    this.#isUntouched = true;
  }

  #stop(): void {
    this.#observer?.disconnect();
    this.#isUntouched = false;
  }
}
