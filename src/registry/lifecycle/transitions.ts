import { LINGER, type Lingering } from '../../bindings/dom/disposal.js';

/** The attribute that an author's styles select on, for as long as the animations that they start are running. */
const ATTRIBUTE = 'data-transition';

type Phase = 'enter' | 'leave';

/** The end of each element's latest transition, so that an earlier one does not cut it short. */
const latest = /* @__PURE__ */ new WeakMap<Element, Promise<unknown>>();

export function wantsMotion(element: Element): boolean {
  const view = element.ownerDocument.defaultView;
  // jsdom has no animations.
  if (!element.isConnected || !view || !('getAnimations' in element)) return false;
  return !view.matchMedia('(prefers-reduced-motion: reduce)').matches;
}

/** The animations in `element` that styles have only just started, and that come to an end. */
function newAnimations(element: Element): Animation[] {
  const all = [...element.getAnimations({ subtree: true }), ...(element.shadowRoot?.getAnimations() ?? [])];
  return all.filter(
    (animation) =>
      ('animationName' in animation || 'transitionProperty' in animation) &&
      animation.playState === 'running' &&
      !animation.currentTime &&
      Number.isFinite(animation.effect?.getComputedTiming().endTime),
  );
}

/** Ends the phase when its animations do. Gives nothing if the styles have started none. */
function awaitAnimations(element: Element): Promise<unknown> | undefined {
  const animations = newAnimations(element);
  if (animations.length === 0) {
    element.removeAttribute(ATTRIBUTE);
    return undefined;
  }
  const ending = Promise.allSettled(animations.map(({ finished }) => finished)).then(() => {
    if (latest.get(element) === ending) element.removeAttribute(ATTRIBUTE);
  });
  latest.set(element, ending);
  return ending;
}

/** Plays a phase on one element. Gives the end of it, or nothing if the author has not styled it. */
export function playNow(element: Element, phase: Phase): Promise<unknown> | undefined {
  element.setAttribute(ATTRIBUTE, phase);
  return awaitAnimations(element);
}

/** As `playNow`, but many elements that begin a phase together have their styles worked out once. */
async function play(element: Element, phase: Phase): Promise<void> {
  latest.delete(element);
  element.setAttribute(ATTRIBUTE, phase);
  await Promise.resolve();
  if (element.getAttribute(ATTRIBUTE) === phase) await awaitAnimations(element);
}

/** Keeps a leaving element from the user, and its fields from their form. Returns the function that undoes this. */
export function withdraw(element: HTMLElement): () => void {
  const { inert } = element;
  const fields = [element, ...element.querySelectorAll('*')]
    .filter((each) => (each as Partial<HTMLInputElement>).form)
    .map((field): [Element, string | null] => [field, field.getAttribute('form')]);
  element.inert = true;
  // No form has an empty id.
  for (const [field] of fields) field.setAttribute('form', '');
  return () => {
    element.inert = inert;
    for (const [field, id] of fields) {
      if (id === null) field.removeAttribute('form');
      else field.setAttribute('form', id);
    }
  };
}

/** Lets an element enter now, and leave when a binding removes it. `mayLinger` is asked at that time. */
export function transition(element: HTMLElement & Lingering, mayLinger: () => boolean): void {
  if (wantsMotion(element)) void play(element, 'enter');
  element[LINGER] = (): boolean => {
    // A second removal does not wait.
    element[LINGER] = undefined;
    if (!wantsMotion(element) || !mayLinger()) return false;
    const { parentNode } = element;
    const restore = withdraw(element);
    void play(element, 'leave').then(() => {
      if (element.parentNode === parentNode && !element[LINGER]) element.remove();
      restore();
    });
    return true;
  };
}
