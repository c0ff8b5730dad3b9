/** Settings for the whole page. Other parts of Knockon add theirs to this interface. */
export interface Options {
  /** Makes every observable, computed and effect created from now on notify in a microtask. */
  deferUpdates: boolean;
  /** Hears of each error in asynchronous work, before it is thrown as an uncaught one. */
  onError?: ((error: unknown) => void) | null;
}

export const options = { deferUpdates: false } as Options;
