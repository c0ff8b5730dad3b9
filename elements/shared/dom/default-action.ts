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
  // After `stopImmediatePropagation()`, none of the listeners below is called.
  const timer = setTimeout(finish);

  for (const target of path) {
    target.addEventListener(
      event.type,
      (seen) => {
        if (seen === event && (event.cancelBubble || !event.bubbles || target === path.at(-1))) finish();
      },
      { signal: listening.signal },
    );
  }
}
