import type { FormValue } from '../../../src/element/form-control.js';
import { formEntries } from '../../../src/element/form/form-entries.js';

/** A list up to this long is handed to the form whole at every change. */
const SHORT_LIST = 32;

/** What a list value needs of its control. */
interface ListControl {
  readonly name: string;
  readonly form: HTMLFormElement | null;
}

/** Puts `values` where `standIn` is. `FormData` can only append, so every entry is added again. */
function replaceEntry(data: FormData, standIn: string, values: readonly (string | File)[]): void {
  const entries = [...data];
  if (!entries.some(([, value]) => value === standIn)) return;
  for (const name of new Set(data.keys())) data.delete(name);
  for (const [name, value] of entries) {
    for (const each of value === standIn ? values : [value]) data.append(name, each);
  }
}

/**
 * The form value of a control that submits a list. The browser copies every entry that it is handed, so handing it a
 * long list after each push would take quadratic time. Until the current script ends, such a list is represented by
 * one stand-in entry, which is replaced if the form's data is asked for in the meantime.
 */
export class ListValue {
  readonly #control: ListControl;
  readonly #values: () => readonly (string | File)[];
  readonly #sync: () => void;
  #standInText?: string;
  /** Where `formdata` is listened for while the stand-in is in use. */
  readonly #targets = new Set<EventTarget>();
  #isPending = false;
  #mayDefer = false;

  /** `sync` hands the control's form value to the browser. */
  constructor(control: ListControl, values: () => readonly (string | File)[], sync: () => void) {
    this.#control = control;
    this.#values = values;
    this.#sync = sync;
  }

  /** Random, so that no other control's value can be taken for it. A prerendering server may forbid making it early. */
  get #standIn(): string {
    this.#standInText ??= `pending ${Math.random()}`;
    return this.#standInText;
  }

  /** Hands the form value to the browser, with the stand-in for a long list. */
  sync(): void {
    this.#mayDefer = true;
    try {
      this.#sync();
    } finally {
      this.#mayDefer = false;
    }
  }

  /** Whether a list of this length is represented by the stand-in just now. */
  defers(length: number): boolean {
    return length > SHORT_LIST && this.#mayDefer;
  }

  /** The form value for a list of this length. */
  formValue(length: number): FormValue {
    const { name, form } = this.#control;
    if (!this.defers(length)) return formEntries(name, this.#values());
    if (!this.#isPending) queueMicrotask(() => this.#catchUp());
    this.#isPending = true;
    // The root hears the event before the page's listeners do. The form may be moved to another root before then.
    for (const target of form ? [form.getRootNode(), form] : []) {
      this.#targets.add(target);
      target.addEventListener('formdata', this.#onFormData, true);
    }
    return formEntries(name, [this.#standIn]);
  }

  readonly #onFormData = (event: Event): void =>
    replaceEntry((event as FormDataEvent).formData, this.#standIn, this.#values());

  #catchUp(): void {
    for (const target of this.#targets) target.removeEventListener('formdata', this.#onFormData, true);
    this.#targets.clear();
    this.#isPending = false;
    this.#sync();
  }
}
