const SLOT = 'description';
const ATTRIBUTE = 'aria-describedby';

let lastId = 0;

function updateDescribedBy(control: Element, change: (ids: string[]) => string[]): void {
  const ids = change(control.getAttribute(ATTRIBUTE)?.match(/\S+/g) ?? []);
  if (ids.length) control.setAttribute(ATTRIBUTE, ids.join(' '));
  else control.removeAttribute(ATTRIBUTE);
}

/**
 * Adds a text to a control's accessible description. No reference reaches into a shadow root, so the text is
 * kept in a hidden child of the host.
 */
export class Description {
  readonly #host: Element;
  #note?: HTMLElement;
  #undo?: () => void;

  constructor(host: Element) {
    this.#host = host;
  }

  set(control: Element | undefined, text: string): void {
    this.#undo?.();
    this.#undo = undefined;
    if (!control || !text) return this.#note?.remove();
    this.#note ??= this.#createNote(control);
    const note = this.#note;
    if (note.textContent !== text) note.textContent = text;
    if (note.parentNode !== this.#host) this.#host.append(note);

    const before = control.getAttribute(ATTRIBUTE);
    // An empty attribute stands for references that were set as elements.
    if (before !== '' && control.getRootNode() === note.getRootNode()) {
      updateDescribedBy(control, (ids) => [...ids, note.id]);
      this.#undo = (): void => updateDescribedBy(control, (ids) => ids.filter((id) => id !== note.id));
      return;
    }
    control.ariaDescribedByElements = [...(control.ariaDescribedByElements ?? []), note];
    this.#undo = (): void => {
      // The control's owner has written ids of its own since.
      if (control.getAttribute(ATTRIBUTE) !== '') return;
      const others = control.ariaDescribedByElements?.filter((each) => each !== note);
      if (before) control.setAttribute(ATTRIBUTE, before);
      else control.ariaDescribedByElements = others?.length ? others : null;
    };
  }

  #createNote(control: Element): HTMLElement {
    // Cloned markup, such as a list's row, contains a copy of the original's note, which has to go.
    const copied = this.#host.querySelector(`:scope > [slot=${SLOT}]`);
    if (copied) updateDescribedBy(control, (ids) => ids.filter((id) => id !== copied.id));
    copied?.remove();
    lastId++;
    return Object.assign(document.createElement('span'), {
      id: `${this.#host.localName}-description-${lastId}`,
      slot: SLOT,
      hidden: true,
    });
  }
}
