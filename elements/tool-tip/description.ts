import { mutationObserver } from '../../src/element/hydration/mutation-observer.js';
import { flatDescendants } from '../shared/dom/flat-tree.js';

const SLOT = 'description';
const ATTRIBUTE = 'aria-describedby';
const TEXT_ATTRIBUTE = 'aria-description';

let lastId = 0;

function idsOf(control: Element): string[] {
  return control.getAttribute(ATTRIBUTE)?.match(/\S+/g) ?? [];
}

function setIds(control: Element, ids: string[]): void {
  if (ids.length) control.setAttribute(ATTRIBUTE, ids.join(' '));
  else control.removeAttribute(ATTRIBUTE);
}

function removeId(control: Element, id: string): void {
  const ids = idsOf(control);
  if (!ids.includes(id)) return;
  const others = ids.filter((each) => each !== id);
  setIds(control, others);
}

function isDescribedBy(control: Element, note: Element): boolean {
  return idsOf(control).includes(note.id) || !!control.ariaDescribedByElements?.includes(note);
}

/** Adds `note` to the description of `control`, and returns a function that takes it out again. */
function addNote(control: Element, note: Element): () => void {
  const before = control.getAttribute(ATTRIBUTE);
  // An empty attribute stands for references that were set as elements.
  if (before !== '' && control.getRootNode() === note.getRootNode()) {
    setIds(control, [...idsOf(control), note.id]);
    return () => removeId(control, note.id);
  }
  control.ariaDescribedByElements = [...(control.ariaDescribedByElements ?? []), note];
  return () => {
    // The control's owner has written ids of its own since.
    if (control.getAttribute(ATTRIBUTE) !== '') return;
    const others = control.ariaDescribedByElements?.filter((each) => each !== note);
    if (before) control.setAttribute(ATTRIBUTE, before);
    else control.ariaDescribedByElements = others?.length ? others : null;
  };
}

/**
 * Adds a text to a control's accessible description, and adds it again whenever the control's owner rewrites that.
 * No reference reaches into a shadow root, so the text is kept in a hidden child of the host.
 */
export class Description {
  /**
   * A framework that hydrates after the element fails on a child that it does not know. Without one, the text goes in
   * `aria-description`, which fewer screen readers take, and only from a control that has no other description.
   */
  mayAddChild = true;
  readonly #host: Element;
  readonly #observer = mutationObserver(() => this.#attach());
  #note?: HTMLElement;
  #control?: Element;
  /** The element that refers to the note: the control, or the custom element that renders it. */
  #carrier?: Element;
  #undo?: () => void;
  /** The element that has the text as its `aria-description`. */
  #described?: Element;

  constructor(host: Element) {
    this.#host = host;
  }

  /** `owner` is the custom element that has `control` in its shadow root, if there is one. */
  set(text: string, control?: Element, owner?: Element): void {
    this.#described?.removeAttribute(TEXT_ATTRIBUTE);
    this.#described = undefined;
    if (!this.mayAddChild) {
      this.#setAsText(text, owner ?? control);
      return;
    }
    // New text gets a new note, because Firefox misses a change to one that is referred to across a shadow boundary.
    if (!control || text !== this.#note?.textContent) this.#clear();
    if (!control || !text) return;
    this.#note ??= this.#createNote(text, owner ?? control);
    const note = this.#note;
    if (note.parentNode !== this.#host) this.#host.append(note);
    if (control === this.#control) return;
    this.#control = control;
    this.#moveTo(owner ?? control);
    if (!owner) return;
    // Our own elements pass their description on to the right control, in a microtask. Others may not.
    queueMicrotask(() => {
      if (control !== this.#control || note !== this.#note) return;
      if (!flatDescendants(owner).some((each) => isDescribedBy(each, note))) this.#moveTo(control);
    });
  }

  #setAsText(text: string, carrier?: Element): void {
    if (!text || !carrier || carrier.hasAttribute(TEXT_ATTRIBUTE)) return;
    carrier.setAttribute(TEXT_ATTRIBUTE, text);
    this.#described = carrier;
  }

  #clear(): void {
    this.#moveTo(undefined);
    this.#note?.remove();
    this.#note = undefined;
    this.#control = undefined;
  }

  #moveTo(carrier: Element | undefined): void {
    this.#observer.disconnect();
    this.#undo?.();
    this.#undo = undefined;
    this.#carrier = carrier;
    this.#attach();
    if (carrier) this.#observer.observe(carrier, { attributeFilter: [ATTRIBUTE] });
  }

  #attach(): void {
    const carrier = this.#carrier;
    const note = this.#note;
    if (!carrier || !note || isDescribedBy(carrier, note)) return;
    // A morph takes away both the reference and the note, and an id can only refer to a note that is in place.
    if (note.parentNode !== this.#host) this.#host.append(note);
    this.#undo = addNote(carrier, note);
    // A reference that the browser does not accept would otherwise be written again without end.
    this.#observer.takeRecords();
  }

  #createNote(text: string, carrier: Element): HTMLElement {
    // Cloned markup, such as a list's row, contains a copy of the original's note, which has to go.
    const copied = this.#host.querySelector(`:scope > [slot=${SLOT}]`);
    if (copied) removeId(carrier, copied.id);
    copied?.remove();
    lastId++;
    return Object.assign(this.#host.ownerDocument.createElement('span'), {
      id: `${this.#host.localName}-description-${lastId}`,
      slot: SLOT,
      hidden: true,
      textContent: text,
    });
  }
}
