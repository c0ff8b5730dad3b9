import type { ValidationOptions } from '../../model/validation/configuration.js';
import { api } from '../../model/validation/replaceable.js';
import type { Validatable } from '../../model/validation/types.js';
import { followValidatability } from '../../model/validation/validatable.js';
import { unwrap } from '../../signals/checks.js';
import type { Accessor, BindingHandler } from '../core/handler.js';
import { toggleClasses } from '../handlers/css.js';
import { showHtml } from '../handlers/html.js';

const ORIGINAL_TITLE = 'data-orig-title';

/** Any object with these members will do, since pages make their own. */
type Shown = Partial<Pick<Validatable, 'isValid' | 'isModified' | 'error'>>;

function targetOf(binding: string, element: HTMLElement, valueAccessor: Accessor): Shown {
  const target = valueAccessor();
  if (target == null) {
    const expression = element.getAttribute('data-bind');
    throw new TypeError(`Cannot bind ${binding} to undefined value. data-bind expression: ${expression}`);
  }
  followValidatability(target);
  return target as Shown;
}

/** The message to show, if any. A value that has no rules has no message. */
function shownError(target: Shown, onlyIfModified: boolean): string | undefined {
  if (typeof target.isValid !== 'function' || typeof target.isModified !== 'function') return undefined;
  if ((onlyIfModified && !target.isModified()) || target.isValid()) return undefined;
  return unwrap(target.error) ?? '';
}

export function getOriginalElementTitle(element: HTMLElement): string {
  const { utils } = api;
  return utils.hasAttribute(element, ORIGINAL_TITLE)
    ? (utils.getAttribute(element, ORIGINAL_TITLE) ?? '')
    : element.title;
}

export const validationMessage: BindingHandler = {
  update(element, valueAccessor) {
    const { messagesOnModified, allowHtmlMessages } = api.utils.getConfigOptions(element);
    const message = shownError(targetOf('validationMessage', element, valueAccessor), messagesOnModified);
    if (allowHtmlMessages) showHtml(element, message);
    else element.textContent = message ?? '';
    if (message === undefined) element.style.display = 'none';
    else if (element.style.display === 'none') element.style.display = '';
  },
};

export const validationElement: BindingHandler = {
  update(element, valueAccessor) {
    const options = api.utils.getConfigOptions(element);
    const target = targetOf('validationElement', element, valueAccessor);
    const isMarked = shownError(target, options.decorateElementOnModified) !== undefined;
    toggleClasses(element, options.errorElementClass, isMarked);
    if (!options.errorsAsTitle) return;
    const title = api.utils.getOriginalElementTitle(element);
    const message = shownError(target, options.errorsAsTitleOnModified);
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
    if (options) api.utils.setDomData(element, options as ValidationOptions);
  },
};
