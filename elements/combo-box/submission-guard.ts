import { builtIn } from '../../src/element/built-in.js';

/** A native button or input, or a custom element with the same property names. */
type Button = HTMLElement & { type?: unknown; form?: unknown };

const BUTTON_TYPES: unknown[] = ['submit', 'image', 'reset', 'button'];

/** How many guards need each form to skip its validation. */
const skipping = /* @__PURE__ */ new WeakMap<HTMLFormElement, number>();

/**
 * A form with an invalid control fires no `submit`, and so does not tell that someone has tried to submit it. This
 * turns its validation off, and returns the function that turns it on again.
 */
function skipValidation(form: HTMLFormElement): () => void {
  const others = skipping.get(form) ?? 0;
  if (!others && form.hasAttribute('novalidate')) return () => undefined;
  skipping.set(form, others + 1);
  form.toggleAttribute('novalidate', true);
  return () => {
    const left = (skipping.get(form) ?? 1) - 1;
    skipping.set(form, left);
    form.toggleAttribute('novalidate', left > 0);
  };
}

/** Whether a button closes a dialog without using what the form holds, as Cancel does. */
function cancelsDialog(button: Element, form: HTMLFormElement): boolean {
  const method = button.getAttribute('formmethod') ?? form.getAttribute('method');
  return button.hasAttribute('formnovalidate') && method?.toLowerCase() === 'dialog';
}

/** Lets a control finish its value before its form is submitted, and puts the submission off until it has. */
export class SubmissionGuard {
  readonly #control: Element;
  readonly #finish: () => boolean;
  #form: HTMLFormElement | null = null;
  #listening?: AbortController;
  #resumeValidation?: () => void;
  /** Repeats the click or the submission that was put off. */
  #repeat?: () => void;

  /** `finish` is called before the page hears of a submission, and returns whether the value is ready. */
  constructor(control: Element, finish: () => boolean) {
    this.#control = control;
    this.#finish = finish;
  }

  /** Guards `form`, or none. `isUnready` says that a submission would have to wait. */
  watch(form: HTMLFormElement | null, isUnready: boolean): void {
    if (form !== this.#form || !isUnready) {
      this.#resumeValidation?.();
      this.#resumeValidation = undefined;
    }
    if (form !== this.#form) this.#listenTo(form);
    if (form && isUnready) this.#resumeValidation ??= skipValidation(form);
  }

  /** Lets the submission that was put off go ahead, once frameworks have had time to take in the new value. */
  release(): void {
    if (this.#repeat) setTimeout(this.#repeat, 0);
    this.drop();
  }

  /** Forgets the submission that was put off. */
  drop(): void {
    this.#repeat = undefined;
  }

  #listenTo(form: HTMLFormElement | null): void {
    this.#form = form;
    this.#listening?.abort();
    if (!form) return;
    this.#listening = new AbortController();
    const options = { capture: true, signal: this.#listening.signal };
    // `submit` does not leave a shadow root. In a document, the window hears it first.
    const root = form.getRootNode();
    const top = (root === form.ownerDocument && form.ownerDocument.defaultView) || root;
    top.addEventListener('click', (event) => this.#onClick(event, form), options);
    top.addEventListener('submit', (event) => this.#onSubmit(event as SubmitEvent, form), options);
  }

  /** The click is put off too, because its handlers may read the value. */
  #onClick(event: Event, form: HTMLFormElement): void {
    const button = (event.composedPath() as Button[]).find(
      (node) => node.form === form && BUTTON_TYPES.includes(node.type),
    );
    if (!button) return;
    const submits = button.type !== 'button' && button.type !== 'reset' && !cancelsDialog(button, form);
    // Another button, such as Cancel, takes the place of the one that was pressed before it.
    if (submits) this.#putOffIfUnready(event, () => button.click());
    else this.drop();
  }

  #onSubmit(event: SubmitEvent, form: HTMLFormElement): void {
    const { target, submitter } = event;
    if (target !== form || (submitter && cancelsDialog(submitter, form))) return;
    this.#putOffIfUnready(event, () => {
      builtIn(form, 'requestSubmit')(submitter?.isConnected ? submitter : null);
    });
  }

  #putOffIfUnready(event: Event, repeat: () => void): void {
    if (this.#finish()) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    const wasShown = this.#control.checkVisibility();
    this.#repeat = (): void => {
      // A user who has closed the form's dialog meanwhile has given the submission up.
      if (!wasShown || this.#control.checkVisibility()) repeat();
    };
  }
}
