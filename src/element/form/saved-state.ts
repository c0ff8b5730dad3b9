/**
 * What a control leaves with the browser for Back and reload. The state is JSON: an object of answers, each under
 * the address of the control that it belongs to. Firefox tells controls apart by their place in the form at the time
 * of their definition, so it may give two of them one state.
 */

type Answers = Record<string, unknown>;

/** The answers that a control has saved, and a way to replace the state that holds them. */
interface Keeper {
  readonly form: HTMLFormElement | null;
  readonly answers: Answers;
  keep(state: string): void;
}

/** Finds the keeper of an element, if it is one of our controls. */
export const KEEPER = /* @__PURE__ */ Symbol();

export interface KeepsState {
  [KEEPER]?: Keeper;
}

/** A text that is the same for this control in a new copy of the page, and differs for every other control. */
export function addressOf(element: Element): string {
  const root = element.getRootNode() as Partial<ShadowRoot>;
  const name = element.getAttribute('name');
  const namesakes = [...(root.querySelectorAll?.(CSS.escape(element.localName)) ?? [])].filter(
    (other) => other.getAttribute('name') === name,
  );
  const own = `${element.localName} ${name ?? ''} ${namesakes.indexOf(element)}`;
  // Not `root.host`, which a detached form or link also has.
  return root.nodeType === Node.DOCUMENT_FRAGMENT_NODE && root.host
    ? `${addressOf(root.host)} > ${own}`
    : own;
}

/** The answer in `state` that belongs to `control`, if there is one. */
export function answerOf(control: Element, state: unknown): unknown {
  try {
    return (JSON.parse(state as string) as Answers)[addressOf(control)];
  } catch {
    // The state is that of another library's control.
    return undefined;
  }
}

/** Whether JSON gives `value` back as it is, and not as a copy that would match no option. */
export function survivesJson(value: unknown): boolean {
  if (Array.isArray(value)) return value.every(survivesJson);
  return value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}

/** Gives each control all the answers of its form, so that none is lost when Firefox keeps one state for two. */
function shareAnswers({ currentTarget }: Event): void {
  const elements = (currentTarget as Window).document.querySelectorAll<Element & KeepsState>('*');
  const keepers = [...elements].flatMap((element) => element[KEEPER] ?? []);
  for (const form of new Set(keepers.map((keeper) => keeper.form))) {
    const members = keepers.filter((keeper) => keeper.form === form);
    const answers = members.flatMap((keeper) => Object.entries(keeper.answers));
    if (answers.length === 0) continue;
    const state = JSON.stringify(Object.fromEntries(answers));
    for (const keeper of members) keeper.keep(state);
  }
}

export function shareAnswersOnLeaving(control: Element): void {
  control.ownerDocument.defaultView?.addEventListener('pagehide', shareAnswers);
}
