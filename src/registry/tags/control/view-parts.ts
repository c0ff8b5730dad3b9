// Finds, in a view that its author wrote freely, the elements that stand for the control.
import { elementsByIds } from '../../../element/aria/accessible-text.js';
import { passAria, type OwnAria } from '../../../element/aria/host-aria.js';
import type { FormControl } from '../../../element/form-control.js';
import { viewRootOf } from '../view-root.js';

const WIDGET_ROLES =
  'checkbox combobox grid group listbox radio radiogroup searchbox slider spinbutton switch textbox tree';
const BUTTONS = 'button:not([role]), [role=button], [type=button]';
const WIDGETS = `fieldset, input:not([type=hidden]), select, textarea, ${BUTTONS}, [role=${WIDGET_ROLES.replaceAll(' ', '], [role=')}]`;

/** ARIA has no required state for these. */
const NEVER_REQUIRED = `${BUTTONS}, fieldset:not([role]), [role=group], [role=slider], [role=radio], [type=range], [type=radio]`;

function isCustomControl(element: Element): boolean {
  return element.localName.includes('-') && ('validity' in element || !!element.shadowRoot?.delegatesFocus);
}

/** The elements of the view, and then those in its slots. */
function shownIn(host: Element): HTMLElement[] {
  const shown: HTMLElement[] = [];
  const add = (parent: ParentNode): void => {
    for (const child of parent.children as HTMLCollectionOf<HTMLElement>) {
      if (child.hidden || child.style?.display === 'none') continue;
      shown.push(child);
      add(child);
    }
  };
  if (host.shadowRoot) add(host.shadowRoot);
  add(host);
  return shown;
}

/** The element that Tab would reach first, or else one that only a script can focus. */
export function findFocusTarget(host: Element): HTMLElement | undefined {
  const enabled = shownIn(host).filter((each) => !each.matches(':disabled, [type=hidden], a:not([href])'));
  const first = enabled.find((each) => each.tabIndex >= 0 || isCustomControl(each));
  if (first?.matches('[type=radio]'))
    return enabled.find((each) => each.matches('[type=radio]:checked')) ?? first;
  return first ?? enabled.find((each) => each.hasAttribute('tabindex'));
}

/** The one field or group that holds the rest, buttons beside it aside. A view with several has none. */
function findAriaTarget(host: Element): Element | undefined {
  const widgets = shownIn(host).filter((each) => each.matches(WIDGETS) || isCustomControl(each));
  const outermost: Element[] = [];
  for (const each of widgets) if (!outermost.at(-1)?.contains(each)) outermost.push(each);
  const fields = outermost.filter((each) => !each.matches(BUTTONS));
  const candidates = fields.length ? fields : outermost;
  return candidates.length === 1 ? candidates[0] : undefined;
}

/** The name and description that the template gave each target, from before the host's were passed to it. */
const authored = /* @__PURE__ */ new WeakMap<Element, OwnAria>();

function authoredAria(target: Element): OwnAria {
  const own = authored.get(target) ?? {
    fallbackName: target.getAttribute('aria-label') ?? undefined,
    label: elementsByIds(target, 'aria-labelledby')[0],
    description: elementsByIds(target, 'aria-describedby'),
  };
  authored.set(target, own);
  return own;
}

/** Passes the host's labels and ARIA to its view. Where no one element can take them, the host is the group. */
export function labelView(host: FormControl, required: boolean, message: string): void {
  const internals = host.attachInternals();
  const target = findAriaTarget(host);
  if (!target) {
    if (viewRootOf(host)?.firstElementChild ?? host.firstElementChild) internals.role = 'group';
    return;
  }
  if (internals.role === 'group') internals.role = 'generic';
  const own = authoredAria(target);
  const error = message && (viewRootOf(host) ?? host).querySelector('[part~=error]');
  passAria(host, target, {
    ...own,
    labelable: true,
    description: [...new Set([...(error ? [error] : []), ...(own.description ?? [])])],
    states: {
      'aria-invalid': message ? 'true' : undefined,
      'aria-required': required && !target.matches(NEVER_REQUIRED) ? 'true' : undefined,
    },
    // Without an explicit "false", a required field is announced as invalid before the user has touched it.
    defaults: { 'aria-invalid': 'false' },
  });
}

/** The host, or the element among its children, that has focus. */
export function focusedIn(host: Element): HTMLElement | undefined {
  const { activeElement = null } = host.getRootNode() as Partial<Document>;
  return host.contains(activeElement) ? (activeElement as HTMLElement) : undefined;
}
