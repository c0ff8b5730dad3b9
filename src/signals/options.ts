/** Settings for the whole page. Other parts of Knockon add theirs to this interface. */
export interface Options {
  /** Makes every observable, computed and effect created from now on notify in a microtask. */
  deferUpdates: boolean;
  /** Hears once of each error that has no caller to be thrown at, before the page sees it. */
  onError?: ((error: unknown) => void) | null;
}

export const options = { deferUpdates: false } as Options;
