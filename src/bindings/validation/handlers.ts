import type { ValidationOptions } from '../../model/validation/configuration.js';
import { isValidatable } from '../../model/validation/validatable.js';
import { unwrap } from '../../signals/checks.js';
import type { Accessor, BindingHandler } from '../core/handler.js';
import { toggleClasses } from '../handlers/css.js';
import { showHtml } from '../handlers/html.js';
import { getConfigOptions, setDomData } from './element-options.js';

const ORIGINAL_TITLE = 'data-orig-title';

/** The message to show, if any. A value that has no rules has no message. */
function shownError(valueAccessor: Accessor, onlyIfModified: boolean): string | undefined {
  const target = valueAccessor();
  if (target == null)
    throw new TypeError(`Expected an observable to show the validity of, but got ${target}.`);
  if (!isValidatable(target) || (onlyIfModified && !target.isModified()) || target.isValid())
    return undefined;
  return target.error() ?? '';
}

export function getOriginalElementTitle(element: HTMLElement): string {
  return element.getAttribute(ORIGINAL_TITLE) ?? element.title;
}

export const validationMessage: BindingHandler = {
  update(element, valueAccessor) {
    const { messagesOnModified, allowHtmlMessages } = getConfigOptions(element);
    const message = shownError(valueAccessor, messagesOnModified);
    if (allowHtmlMessages) showHtml(element, message);
    else element.textContent = message ?? '';
    element.style.display = message === undefined ? 'none' : '';
  },
};

export const validationElement: BindingHandler = {
  update(element, valueAccessor) {
    const options = getConfigOptions(element);
    const isMarked = shownError(valueAccessor, options.decorateElementOnModified) !== undefined;
    toggleClasses(element, options.errorElementClass, isMarked);
    if (!options.errorsAsTitle) return;
    const title = getOriginalElementTitle(element);
    const message = shownError(valueAccessor, options.errorsAsTitleOnModified);
    if (message !== undefined) {
      element.setAttribute(ORIGINAL_TITLE, title);
      element.title = message;
    } else if (element.hasAttribute(ORIGINAL_TITLE)) {
      element.removeAttribute(ORIGINAL_TITLE);
      element.title = title;
    }
  },
};

export const validationOptions: BindingHandler = {
  init(element, valueAccessor) {
    const options = unwrap(valueAccessor());
    if (options) setDomData(element, options as ValidationOptions);
  },
};
