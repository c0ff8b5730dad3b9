import { pageJQuery } from '../../bindings/dom/jquery.js';
import { options } from '../../signals/options.js';

/** Fires an event that bubbles, through jQuery if the page has it. */
export function triggerEvent(element: Node, type: string): void {
  if (!element?.nodeType) throw new TypeError('element must be a DOM node when calling triggerEvent');
  const jQuery = options.useOnlyNativeEvents ? undefined : pageJQuery();
  // Some versions of jQuery call the handlers of a click before they tick the box.
  const ticks = type === 'click' && /^(checkbox|radio)$/.test((element as HTMLInputElement).type);
  if (jQuery && !ticks) return void jQuery(element).trigger(type);
  const Kind = /^((dbl)?click$|mouse)/.test(type) ? MouseEvent : /^key/.test(type) ? KeyboardEvent : Event;
  element.dispatchEvent(new Kind(type, { bubbles: true, cancelable: true }));
}
