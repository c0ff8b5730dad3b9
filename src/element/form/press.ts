/**
 * Knows when a pointer is pressed. Pressing a button takes focus from a field, and if the field's message then came
 * or went, the button would move from under the pointer and never be clicked.
 */

/** A touch moves focus only after its pointer events, with mouse events of its own. */
const PRESSING = ['pointerdown', 'mousedown'];
/** A native menu or a drag swallows the release, so the later signs of one count too. */
const RELEASING = ['pointerup', 'mouseup', 'pointercancel', 'dragend', 'contextmenu', 'keydown'];

const waiting = /* @__PURE__ */ new Set<{ requestUpdate(): void }>();
let pressed = false;
let releaseTimer: ReturnType<typeof setTimeout> | undefined;

function press({ isTrusted }: Event): void {
  clearTimeout(releaseTimer);
  pressed = isTrusted;
}

function release(): void {
  pressed = false;
  for (const element of waiting) element.requestUpdate();
  waiting.clear();
}

/** The browser may look again at what is under the pointer until it has fired `click`. */
function releaseSoon(): void {
  clearTimeout(releaseTimer);
  if (pressed) releaseTimer = setTimeout(release, 0);
}

function releaseIfUp(event: Event): void {
  if (!(event as PointerEvent).buttons) releaseSoon();
}

export function watchPresses(page: Document, signal: AbortSignal): void {
  // An open list closes when the window hears of a press, and its control renders before the document hears of it.
  const top: EventTarget = page.defaultView ?? page;
  const options = { capture: true, passive: true, signal };
  for (const type of PRESSING) top.addEventListener(type, press, options);
  for (const type of RELEASING) top.addEventListener(type, releaseSoon, options);
  top.addEventListener('pointermove', releaseIfUp, options);
  top.addEventListener('click', release, options);
  signal.addEventListener('abort', release);
}

/** Says whether a pointer is pressed. If so, `element` renders again when it is released. */
export function waitsForRelease(element: { requestUpdate(): void }): boolean {
  if (pressed) waiting.add(element);
  return pressed;
}
