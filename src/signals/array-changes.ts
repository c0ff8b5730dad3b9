import { followSplices } from './array-edits.js';
import { findStationary, matchItems } from './array-match.js';
import { Subscription, type SubscriptionHooks } from './subscription.js';
import type { ArrayChange, ReadonlyObservable } from './types.js';

/**
 * The additions and deletions that turn `before` into `after`, in order of position. With `offset`, the two are
 * what a splice took out and put in at that position, and nothing stays.
 */
function listChanges<T>(before: readonly T[], after: readonly T[], offset?: number): ArrayChange<T>[] {
  const origins = matchItems(before, after);
  const shift = offset ?? 0;
  const destinations: number[] = [];
  origins.forEach((origin, index) => {
    if (origin >= 0) destinations[origin] = index;
  });

  const changes: ArrayChange<T>[] = [];
  const add = (status: 'added' | 'deleted', value: T, index: number, moved: number): void => {
    changes.push({ status, value, index: index + shift, ...(moved >= 0 && { moved: moved + shift }) });
  };
  // Where an addition and a deletion share a place, Knockout's order depends on whether the array grew.
  const deletionsLead = offset !== undefined || after.length > before.length;
  let from = 0;
  let to = 0;
  for (const stop of [...(offset === undefined ? findStationary(origins) : []), after.length]) {
    const origin = origins[stop] ?? before.length;
    while (from < origin || to < stop) {
      const isDeletionNext = from === to ? deletionsLead : from < to;
      if (to === stop || (from < origin && isDeletionNext)) {
        add('deleted', before[from], from, destinations[from]);
        from++;
      } else {
        add('added', after[to], to, origins[to]);
        to++;
      }
    }
    from++;
    to++;
  }
  return changes;
}

type Comparer = (before: unknown[], after: unknown[], array: object) => ArrayChange<unknown>[];

let compare: Comparer = (before, after) => listChanges(before, after);

/** Replaces the way in which the changes are worked out when they are not known from a single splice. */
export function compareArraysWith(comparer: Comparer): void {
  compare = comparer;
}

const REPORTER = /* @__PURE__ */ Symbol();

interface Reporter {
  /** Fires `arrayChange` for what has happened since it last did. */
  report(): void;
  subscription: Subscription;
}

interface Tracked extends ReadonlyObservable<unknown[] | null | undefined>, SubscriptionHooks {
  /** Present while something subscribes to `arrayChange`; until then changes are not worked out. */
  [REPORTER]?: Reporter;
}

function createReporter(array: Tracked): Reporter {
  const copy = (): unknown[] => ([] as unknown[]).concat(array.peek() ?? []);
  function report(): void {
    const splices = takeSplices();
    if (splices?.length === 0) return;
    const splice = splices?.length === 1 && splices[0];
    let changes: ArrayChange<unknown>[];
    if (splice && known.length - splice.deleteCount + splice.items.length === array.peek()?.length) {
      const { start, deleteCount, items } = splice;
      changes = listChanges(known.splice(start, deleteCount, ...items), items, start);
    } else {
      const before = known;
      known = copy();
      changes = compare(before, known, array);
    }
    if (changes?.length) array.notifySubscribers(changes, 'arrayChange');
  }
  const subscription = new Subscription(array, 'change', report);
  const takeSplices = followSplices(array);
  let known = copy();
  return { report, subscription };
}

/** Gives an observable or computed that holds an array the `arrayChange` event. */
export function trackArrayChanges<T extends object>(target: T): T {
  const { beforeSubscriptionAdd, afterSubscriptionRemove } = target as SubscriptionHooks;
  return Object.assign(target, {
    beforeSubscriptionAdd(this: Tracked, event: string): void {
      beforeSubscriptionAdd?.call(this, event);
      if (event !== 'arrayChange') return;
      // A new subscriber starts from the array as it is now, so changes that are held back go to the earlier ones first.
      this[REPORTER]?.report();
      this[REPORTER] ??= createReporter(this);
    },
    afterSubscriptionRemove(this: Tracked, event: string): void {
      afterSubscriptionRemove?.call(this, event);
      if (event !== 'arrayChange' || this.getSubscriptionsCount(event)) return;
      this[REPORTER]?.subscription.dispose();
      this[REPORTER] = undefined;
    },
  });
}
