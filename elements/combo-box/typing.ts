import type { FormControl } from '../../src/element/form-control.js';
import { waitsForRelease } from '../../src/element/form/press.js';
import { detached } from '../../src/signals/context.js';
import type { Option } from '../shared/options/option-model.js';
import type { Lookup } from './lookup.js';
import { SubmissionGuard } from './submission-guard.js';

/** What typed text can do to its combo box. */
interface TypingActions {
  pick(option: Option): void;
  clear(): void;
  /** Closes the list and empties the value, but keeps the text. */
  keepText(): void;
  closeList(): void;
  /** Lets the validation message show. */
  touch(): void;
}

/** Takes the text of a combo box from the first key to a value or a refusal, and keeps its form waiting meanwhile. */
export class Typing {
  readonly #host: FormControl;
  readonly #lookup: Lookup;
  readonly #actions: TypingActions;
  readonly #guard: SubmissionGuard;
  #hidesMessage = false;

  constructor(host: FormControl, lookup: Lookup, actions: TypingActions) {
    this.#host = host;
    this.#lookup = lookup;
    this.#actions = actions;
    this.#guard = new SubmissionGuard(host, () => this.#finishForSubmission());
    host.addEventListener('invalid', () => this.#showMessage());
  }

  /** Whether the text is still being typed or looked up, and so is not yet to be called wrong. */
  get hidesMessage(): boolean {
    const { draft } = this.#lookup;
    const hides = !!draft && draft.stage !== 'refused' && !draft.wanted;
    if (hides !== this.#hidesMessage && !waitsForRelease(this.#host)) this.#hidesMessage = hides;
    return this.#hidesMessage;
  }

  /** Takes new text. A submission that was waiting for the old text is given up. */
  edit(text: string): void {
    this.#lookup.draft = { text, stage: 'typing' };
    this.#guard.drop();
  }

  /** Forgets the text. */
  end(): void {
    this.#lookup.draft = undefined;
    this.#guard.drop();
  }

  /** Watches the submissions of `form` for as long as there is typed text. */
  guard(form: HTMLFormElement | null): void {
    const guarded = this.#lookup.draft ? form : null;
    this.#guard.watch(guarded, !!guarded && detached(() => this.#lookup.reading) === 'pending');
  }

  /** The user has finished. This asks the source for whatever it has yet to answer, and then concludes. */
  commit(): void {
    this.#lookup.hurry();
    this.#conclude();
  }

  /** The source has answered or failed. */
  answered(): void {
    if (this.#lookup.draft?.stage === 'waiting') this.#conclude();
  }

  /** Commits finished text again if options or a source have come since that may accept it. */
  reconsider(): void {
    const { draft, search } = this.#lookup;
    const isStalled = draft?.stage === 'waiting' && search.state !== 'loading';
    if (isStalled || (draft?.stage === 'refused' && this.#lookup.reading !== 'unmatched')) this.commit();
  }

  /** Turns the text into a value. Text that cannot become one stays in the field, and makes it invalid. */
  #conclude(): void {
    const { draft, reading } = this.#lookup;
    const actions = this.#actions;
    // If the text is refused, a submission that was put off fails its validation, which brings the user here.
    if (reading !== 'pending') this.#guard.release();
    if (!draft) actions.closeList();
    else if (reading === 'blank') actions.clear();
    else if (typeof reading === 'object') actions.pick(reading);
    else {
      draft.stage = reading === 'pending' ? 'waiting' : 'refused';
      draft.takesFirst &&= reading === 'pending';
      actions.keepText();
      if (draft.stage === 'refused') actions.touch();
    }
  }

  #finishForSubmission(): boolean {
    const lookup = this.#lookup;
    // Asking a failed source again here would repeat the submission for as long as the source fails.
    if (lookup.draft?.stage !== 'refused' || !lookup.hasFailed) this.commit();
    if (lookup.reading !== 'pending') return true;
    this.#showMessage();
    this.#actions.touch();
    return false;
  }

  #showMessage(): void {
    if (this.#lookup.draft) this.#lookup.draft.wanted = true;
    this.#host.requestUpdate();
  }
}
