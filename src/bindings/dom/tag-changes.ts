import { observable } from '../../signals/observable.js';
import type { Observable } from '../../signals/types.js';

const changes = /* @__PURE__ */ new Map<string, Observable<undefined>>();

/** Makes a caller in an effect run again when a component takes the place of the element that has this tag. */
export function followTag(tag: string): void {
  if (!changes.has(tag)) changes.set(tag, observable());
  changes.get(tag)?.();
}

export function announceTakeover(tag: string): void {
  changes.get(tag)?.valueHasMutated();
}
