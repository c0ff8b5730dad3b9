import { ChangeEvents } from './change-events.js';
import type { Props } from './split-props.js';

/** The name of each event, by the name of its prop. */
export type EventNames = Record<string, string>;

/** The events that tell of a change by the user. A field inside a tab fires the same as the tabs do, and they bubble. */
const OWN_ONLY = ['input', 'change', 'open', 'close'];

/** Calls the handlers in a wrapper's props for the events of its element. */
export class Listeners {
  /** The props of the latest commit. */
  props: Props = {};
  readonly #edited: () => void;
  readonly #changes?: ChangeEvents;

  /** `edited` is called when the handlers have had their chance to accept a change by the user. */
  constructor(
    element: Element,
    { events, edits = [] }: { events: EventNames; edits?: string[] },
    edited: () => void,
  ) {
    // An `input` is often followed at once by a `change`, whose handler has to find the new value too.
    this.#edited = () => queueMicrotask(edited);
    if (events.onChange === 'input') this.#changes = new ChangeEvents(element);
    for (const [prop, type] of Object.entries(events)) {
      element.addEventListener(type, (event) => {
        if (event.target === element || !OWN_ONLY.includes(type)) this.#handle(prop, event);
      });
    }
    for (const type of edits) element.addEventListener(type, this.#edited);
  }

  /** React calls this from its root, and so after the native listeners of the ancestors too. */
  inputReachedReact(): void {
    this.#changes?.finish();
    this.#edited();
  }

  #handle(prop: string, event: Event): void {
    const { type } = event;
    const isEdit = prop === 'onChange' && type === 'input';
    for (const name of isEdit ? ['onInput', prop] : [prop])
      (this.props[name] as ((event: Event) => void) | undefined)?.(event);
    if (isEdit || prop === 'onCommit') this.#changes?.note(event);
    // A stopped event does not reach React.
    if (isEdit ? event.cancelBubble : prop === 'onChange' || type === 'open' || type === 'close')
      this.#edited();
  }
}
