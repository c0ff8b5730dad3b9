import { unwrap } from '../../../signals/checks.js';
import { detached } from '../../../signals/context.js';
import type { Accessor, BindingHandler } from '../../core/handler.js';
import { isCustom, isReady } from '../../dom/custom-elements.js';
import { fire } from '../../dom/fire.js';
import { listen } from '../../dom/listen.js';
import { domData } from '../../dom/node-state.js';
import { writeValueToProperty } from './write-value.js';

/** Whether the element had focus when the model was last told. */
const FOCUSED = /* @__PURE__ */ Symbol();
/** Set while the model is being written. Moving the focus in response would fight the user. */
const SAVING = /* @__PURE__ */ Symbol();

type Focusable = HTMLElement & { isUpdatePending?: boolean; updateComplete?: Promise<unknown> };

function activeElementNear(element: Element): Element | null {
  return (element.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement ?? null;
}

/** The children of a custom element, such as the buttons of a radio group, are parts of one control. */
function isPartOf(element: Element, node: Node | null): boolean {
  return isCustom(element) ? element.contains(node) : node === element;
}

function showFocus(element: Focusable, valueAccessor: Accessor): void {
  const wanted = !!unwrap(valueAccessor());
  const isSettled = (): boolean => domData.get(element, FOCUSED) === wanted;
  if (domData.get(element, SAVING) || isSettled()) return;
  const ready = isReady(element);
  detached(() => {
    const active = activeElementNear(element);
    if (wanted) element.focus();
    else if (isPartOf(element, active)) (active as HTMLElement).blur();
    if (isSettled()) return;

    if (wanted && !isPartOf(element, activeElementNear(element))) {
      if (!ready) return;
      // A Lit element has nothing to focus until it has rendered.
      if (element.isConnected && element.isUpdatePending) {
        void element.updateComplete?.then(() => {
          if (domData.get(element, FOCUSED) === false) showFocus(element, valueAccessor);
        });
        return;
      }
    }
    // The browser fires nothing in a window that is in the background, or at an element that cannot take focus.
    fire(element, wanted ? 'focusin' : 'focusout');
  });
}

export const hasFocus: BindingHandler = {
  init(element, valueAccessor, allBindings) {
    const save = ({ type, relatedTarget }: FocusEvent): void => {
      // The event's type does not tell, because a field gets `blur` but keeps its focus when the user switches
      // windows.
      const focused =
        isPartOf(element, activeElementNear(element)) ||
        (type === 'focusout' && isPartOf(element, relatedTarget as Node | null));
      domData.set(element, FOCUSED, focused);
      domData.set(element, SAVING, true);
      try {
        writeValueToProperty(valueAccessor(), allBindings, 'hasfocus', focused, true);
      } finally {
        domData.set(element, SAVING, undefined);
      }
    };
    domData.set(element, FOCUSED, false);
    for (const type of ['focus', 'focusin', 'blur', 'focusout']) listen(element, type, save);
  },

  update: showFocus,
};
