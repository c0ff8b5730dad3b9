// An ancestor's `onChange` hears each edit of a native field, once. For a custom element React 18 calls it never, and
// React 19 at `change`, which for text is when the user leaves. React has no option for this: it goes by `nodeName`. So
// for the moment in which React looks at an edit, the element has the name of a native field. No event is added or
// stopped, and so other listeners notice nothing.

/** Lets React's ancestors hear of the edits of one element. */
export class ChangeEvents {
  readonly #element: Element;
  /** The event during which the element passes for a native field. */
  #event?: Event;
  /** Whether React has heard of the edit that the next `change` finishes. */
  #isReported = false;

  constructor(element: Element) {
    this.#element = element;
    const { nodeName } = element;
    const isUnderWay = (): boolean => !!this.#event && this.#event.eventPhase !== Event.NONE;
    Object.defineProperties(element, {
      nodeName: { configurable: true, get: () => (isUnderWay() ? 'TEXTAREA' : nodeName) },
      // React skips an event if this gives the value that the field has.
      _valueTracker: {
        configurable: true,
        get: () => (isUnderWay() && this.#event?.type === 'change' ? this.#unchanged() : undefined),
      },
    });
  }

  /** Call it for the element's own `input` and `change`, before they reach React. */
  note(event: Event): void {
    const isEdit = event.type === 'input';
    if (isEdit || this.#isReported) this.#event = event;
    this.#isReported = isEdit;
  }

  /** React has chosen the handlers for an edit, and those are to see the element as it is. */
  finish(): void {
    this.#event = undefined;
  }

  #unchanged(): object {
    return { getValue: (): unknown => Reflect.get(this.#element, 'value'), setValue: () => undefined };
  }
}
