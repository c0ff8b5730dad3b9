// A server renders the plain Lit elements inside ours and around them too. Left alone, each would show its content twice.
import { LitElement } from 'lit';
import { litHasSupport, takeOver } from '../../src/element/hydration/server-root.js';
import { isHeld, waitWhile } from '../../src/element/hydration/waiting.js';

interface Updating extends Pick<LitElement, 'hasUpdated'> {
  scheduleUpdate(): unknown;
  performUpdate(): void;
}

const isOursToHydrate = (element: Updating): element is Updating & LitElement =>
  !element.hasUpdated && !('signals' in element) && !litHasSupport();

/** Makes them hydrate as our elements do, unless Lit's own support is there for them. */
export function hydratePlainElements(): void {
  const prototype = LitElement.prototype as unknown as Updating;
  const { scheduleUpdate, performUpdate } = prototype;

  prototype.scheduleUpdate = function (): unknown {
    const update = (): unknown => scheduleUpdate.call(this);
    return isOursToHydrate(this) && isHeld(this) ? waitWhile(this, isHeld).then(update) : update();
  };

  prototype.performUpdate = function (): void {
    const update = (): void => performUpdate.call(this);
    if (isOursToHydrate(this)) takeOver(this, update);
    else update();
  };
}
