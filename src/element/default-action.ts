import { builtIn } from './built-in.js';

/**
 * Gives an event a default action: `act` runs once every listener has had its turn, unless one of them has
 * called `preventDefault()`. Call it from a capturing listener.
 */
export function defaultAction(event: Event, act: () => void): void {
  const path = event.composedPath();
  const listening = new AbortController();
  const finish = (): void => {
    listening.abort();
    clearTimeout(timer);
    if (!event.defaultPrevented) act();
  };
  // The timer is the fallback for `stopImmediatePropagation()`, after which none of the listeners below is called.
  const timer = setTimeout(finish, 0);

  // A listener that is added now runs after the page's own listeners on the same target.
  for (const target of path) {
    builtIn(target, 'addEventListener')(
      event.type,
      (seen) => {
        if (seen !== event) return;
        const isLastTarget = event.cancelBubble || !event.bubbles || target === path.at(-1);
        if (isLastTarget) finish();
      },
      { signal: listening.signal },
    );
  }
}
