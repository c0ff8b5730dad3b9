import { pageJQuery } from '../../bindings/dom/jquery.js';
import { options } from '../../signals/options.js';

function eventClassFor(type: string): new (type: string, init: EventInit) => Event {
  if (/^((dbl)?click$|mouse)/.test(type)) return MouseEvent;
  return /^key/.test(type) ? KeyboardEvent : Event;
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
    const EventClass = eventClassFor(type);
    element.dispatchEvent(new EventClass(type, { bubbles: true, cancelable: true }));
  }
}
