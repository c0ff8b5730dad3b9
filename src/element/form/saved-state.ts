/**
 * What a control leaves with the browser for Back and reload. The state is JSON: an object of answers, each under
 * the address of the control that it belongs to. Firefox tells controls apart by their place in the form at the time
 * of their definition, so it may give two of them one state.
 */
import { builtIn } from '../built-in.js';
import { shadowHost } from '../shadow-host.js';

type Control = HTMLElement & { form: HTMLFormElement | null; autocomplete?: string };
type Entry = [address: string, answer: unknown];

const states = /* @__PURE__ */ new WeakMap<Element, SavedState>();

/** A text that is the same for this control in a new copy of the page, and differs for every other control. */
function addressOf(element: Element): string {
  const root = element.getRootNode() as ShadowRoot;
  const name = element.getAttribute('name');
  const namesakes = [...root.querySelectorAll(CSS.escape(element.localName))].filter(
    (other) => other.getAttribute('name') === name,
  );
  const own = `${element.localName} ${name ?? ''} ${namesakes.indexOf(element)}`;
  const host = shadowHost(root);
  return host ? `${addressOf(host)} > ${own}` : own;
}

/** Whether JSON gives `value` back as it is, and not as a copy that would match no option. */
export function survivesJson(value: unknown): boolean {
  if (Array.isArray(value)) return value.every(survivesJson);
  return value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}

/** Whether the page lets the browser keep the control's answer. */
export function maySave({ autocomplete, form }: Control): boolean {
  const setting = autocomplete ?? (form && builtIn(form, 'autocomplete'));
  return String(setting).trim().toLowerCase() !== 'off';
}

/** One control's saved state. As in a native field, only what the user has edited is saved. */
export class SavedState {
  readonly #control: Control;
  readonly #answer: () => unknown;
  readonly #keep: (state: string) => void;
  /** It is known from the user's first edit until a reset. */
  #address?: string;

  /** `answer` gives JSON data, or `undefined` for nothing. `keep` hands a state to the browser. */
  constructor(control: Control, answer: () => unknown, keep: (state: string) => void) {
    this.#control = control;
    this.#answer = answer;
    this.#keep = keep;
    states.set(control, this);
  }

  /** Gives each control all the answers of its form, so that none is lost when Firefox keeps one state for two. */
  static share(page: Document): void {
    const all = [...page.querySelectorAll('*')].flatMap((element) => states.get(element) ?? []);
    for (const form of new Set(all.map((each) => each.#control.form))) {
      const members = all.filter((each) => each.#control.form === form);
      const entries = members.flatMap((each) => each.#entries);
      if (entries.length === 0) continue;
      const state = JSON.stringify(Object.fromEntries(entries));
      for (const each of members) each.#keep(state);
    }
  }

  /** The state to hand to the browser now. */
  get current(): string | null {
    const entries = this.#entries;
    return entries.length > 0 ? JSON.stringify(Object.fromEntries(entries)) : null;
  }

  /** Starts saving, and says whether this is the first edit. */
  noteEdit(): boolean {
    if (this.#address) return false;
    this.#address = addressOf(this.#control);
    return true;
  }

  reset(): void {
    this.#address = undefined;
  }

  /** The answer in `state` that belongs to this control, if there is one. */
  answerIn(state: unknown): unknown {
    try {
      return (JSON.parse(state as string) as Record<string, unknown>)[addressOf(this.#control)];
    } catch {
      // The state is that of another library's control.
      return undefined;
    }
  }

  get #entries(): Entry[] {
    if (!this.#address || !maySave(this.#control)) return [];
    const answer = this.#answer();
    return answer === undefined ? [] : [[this.#address, answer]];
  }
}
