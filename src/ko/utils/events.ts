import { pageJQuery } from '../../bindings/dom/jquery.js';
import { options } from '../../signals/options.js';

function eventClassFor(type: string, view: typeof window): new (type: string, init: EventInit) => Event {
  if (/^((dbl)?click$|mouse)/.test(type)) return view.MouseEvent;
  return /^key/.test(type) ? view.KeyboardEvent : view.Event;
}

/** Fires an event that bubbles, through jQuery if the page has it. */
export function triggerEvent(element: Node, type: string): void {
  if (!element?.nodeType) throw new TypeError('element must be a DOM node when calling triggerEvent');
  const jQuery = options.useOnlyNativeEvents ? undefined : pageJQuery();
  // Some versions of jQuery call the handlers of a click before they tick the box.
  const ticksBox = type === 'click' && /^(checkbox|radio)$/.test((element as HTMLInputElement).type);
  if (jQuery && !ticksBox) {
    jQuery(element).trigger(type);
  } else {
    const EventClass = eventClassFor(
      type,
      (element.ownerDocument ?? (element as Document)).defaultView ?? window,
    );
    element.dispatchEvent(new EventClass(type, { bubbles: true, cancelable: true }));
  }
}
