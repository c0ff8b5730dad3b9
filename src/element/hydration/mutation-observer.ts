const IDLE: MutationObserver = { observe() {}, disconnect() {}, takeRecords: () => [] };

/** A `MutationObserver`, or on a server, where nothing changes, one that does nothing. */
export function mutationObserver(callback: MutationCallback): MutationObserver {
  return typeof MutationObserver === 'undefined' ? IDLE : new MutationObserver(callback);
}
