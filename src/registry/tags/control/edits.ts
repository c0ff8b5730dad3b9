import { afterEnter, SINGLE_LINE, submitImplicitly } from '../../../element/form/implicit-submit.js';
import type { FormControl } from '../../../element/form-control.js';
import { current } from '../../../signals/context.js';
import { equalPrimitives } from '../../../signals/extenders/notify.js';
import { viewRootOf } from '../view-root.js';

/** The events by which a user acts on a control. */
const ACTIONS =
  'click dblclick contextmenu pointerdown pointermove pointerup mousedown mousemove mouseup touchstart touchmove touchend wheel keydown keypress keyup beforeinput input change compositionend paste cut drop focusout';

/** Those that also happen to a control that the user only passes over. */
const PASSING = /move$|^wheel$|^focusout$/;

/** Fields that fire `input` while they are being changed, and `change` when that is over. */
const GRADUAL =
  'textarea, [contenteditable], input:not([type=checkbox], [type=radio], [type=file], [type=button])';

type Control = FormControl & { value?: unknown };

function originOf(event: Event | undefined): Partial<HTMLInputElement> | undefined {
  return event?.composedPath()[0] as Partial<HTMLInputElement> | undefined;
}

/** Tells the user's changes of a control's value from the rest, and fires `input` and `change` for them. */
export class Edits {
  readonly #host: Control;
  readonly #emit: (type: 'input' | 'change') => void;
  /** The latest event in the control. */
  #event?: Event;
  /** Whether the user has done anything in it since it started or was reset. */
  #used = false;
  /** How many pieces of work are under way that the page, and not the user, has asked for. */
  #quiet = 0;
  /** A change that has yet to be told of. One action may take several writes, and is told of once. */
  #due?: { before: unknown; isFinal: boolean };
  /** Whether `input` has been fired, and the `change` that ends it has not. */
  #unfinished = false;

  constructor(host: Control, emit: (type: 'input' | 'change') => void) {
    this.#host = host;
    this.#emit = emit;
    this.listenOn(host);
    for (const type of ['click', 'keydown', 'focusout']) host.addEventListener(type, this.#leave);
  }

  /** Whether the component is handling something that the user did. */
  get inAction(): boolean {
    return !this.#quiet && !!this.#event?.eventPhase;
  }

  /** Listens where the events of the view leave it: on the host, and on a shadow root, which keeps some in. */
  listenOn(root: Node): void {
    // The host hears every composed event, so a shadow root has only the two that may not be.
    const actions = root === this.#host ? ACTIONS.split(' ') : ['input', 'change'];
    for (const type of actions) root.addEventListener(type, this.#enter, { capture: true, passive: true });
    for (const type of ['input', 'change']) root.addEventListener(type, this.#replace);
  }

  /** Runs `work`, whose writes are not the user's. */
  quietly<T>(work: () => T): T {
    this.#quiet++;
    try {
      return work();
    } finally {
      this.#quiet--;
    }
  }

  /** The component is about to write its value. */
  noteWrite(): void {
    // A computed that runs with no event in hand is following some other change.
    if (!this.inAction && (this.#quiet || !this.#used || current.observer)) return;
    const isGradual =
      this.inAction && this.#event?.type !== 'change' && originOf(this.#event)?.matches?.(GRADUAL);
    this.noteEdit(!isGradual);
  }

  /** The value is about to change on the user's behalf. */
  noteEdit(isFinal: boolean): void {
    if (!this.#due) queueMicrotask(() => this.flush());
    this.#due ??= { before: this.#host.value, isFinal };
    this.#due.isFinal ||= isFinal;
  }

  /** Fires the events that are due. */
  flush(): void {
    const due = this.#due;
    this.#due = undefined;
    if (!due) return;
    if (!equalPrimitives(due.before ?? null, this.#host.value ?? null)) {
      this.#unfinished = true;
      this.#fire('input');
    }
    if (due.isFinal) this.#finish();
  }

  /** Forgets what the user did. */
  reset(): void {
    this.#event = undefined;
    this.#due = undefined;
    this.#used = false;
    this.#unfinished = false;
  }

  #fire(type: 'input' | 'change'): void {
    this.quietly(() => this.#emit(type));
  }

  #finish(): void {
    if (!this.#unfinished) return;
    this.#unfinished = false;
    this.#fire('change');
  }

  /** Whether a field of the view fired `event`, and neither the host nor a child that the page gave it. */
  #isInner(event: Event): boolean {
    const host = this.#host;
    const shadowRoot = viewRootOf(host);
    if (event.composedPath()[0] === host) return false;
    return !shadowRoot || event.target === host || shadowRoot.contains(event.target as Node);
  }

  readonly #enter = (event: Event): void => {
    const isOwn = event.composedPath()[0] === this.#host && /^(input|change)$/.test(event.type);
    if (isOwn) return;
    // An event that is fired while another is being handled is a part of the same action.
    if (!this.#event?.eventPhase) this.#event = event;
    this.#used ||= !PASSING.test(event.type);
  };

  /** The page hears the control's own events in place of those of the fields in it. */
  readonly #replace = (event: Event): void => {
    if (!this.#isInner(event)) return;
    if (event.currentTarget === this.#host) event.stopImmediatePropagation();
    else event.stopPropagation();
    this.flush();
    if (event.type === 'change') this.#finish();
  };

  readonly #leave = (event: Event): void => {
    const host = this.#host;
    this.flush();
    if (event.type === 'focusout') this.#finish();
    const { localName, type = '', form } = originOf(event) ?? {};
    // A field in a shadow root belongs to no form, so the browser does not submit for it.
    const isFormless = localName === 'input' && SINGLE_LINE.test(type) && !form;
    if (!isFormless || (event as KeyboardEvent).key !== 'Enter') return;
    const field = originOf(event);
    afterEnter(event as KeyboardEvent, () => {
      // The browser fires this too late for a view that takes the field's text on `change`.
      field?.dispatchEvent?.(new Event('change', { bubbles: true }));
      if (host.form) submitImplicitly(host.form);
    });
  };
}
