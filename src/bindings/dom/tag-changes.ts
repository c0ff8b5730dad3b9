import { observable } from '../../signals/observable.js';
import type { Observable } from '../../signals/types.js';

type Follower = WeakRef<Observable<undefined>>;

/**
 * An observable for each effect that follows a tag. Only that effect holds it, so an element that other code has
 * removed can still be collected with its bindings.
 */
const followers = /* @__PURE__ */ new Map<string, Set<Follower>>();
const collected = /* @__PURE__ */ new FinalizationRegistry<[tag: string, follower: Follower]>(
  ([tag, follower]) => followers.get(tag)?.delete(follower),
);

/** Makes a caller in an effect run again when a component takes the place of the element that has this tag. */
export function followTag(tag: string): void {
  const change = observable<undefined>();
  const follower = new WeakRef(change);
  followers.set(tag, (followers.get(tag) ?? new Set<Follower>()).add(follower));
  collected.register(change, [tag, follower]);
  change();
}

export function announceTakeover(tag: string): void {
  for (const follower of [...(followers.get(tag) ?? [])]) follower.deref()?.valueHasMutated();
}
