import { followInControl, type Control } from '../../model/validation/control-link.js';
import { api } from '../../model/validation/replaceable.js';
import { detached } from '../../signals/context.js';
import { nodeEffect } from '../apply/node-effect.js';
import { toContext } from '../core/context.js';
import type { BindingHandler } from '../core/handler.js';
import { handlerFor } from '../core/hooks.js';
import { isCustom } from '../dom/custom-elements.js';
import { domData, ownByNode, peekState } from '../dom/node-state.js';
import { runLater, validation } from './api.js';

type Arguments = Parameters<Required<BindingHandler>['init']>;

/** The key under which a field remembers the observable whose messages it shows. */
const SHOWN = Symbol();

/** Runs a handler by name, so that a page's replacement for it is the one that runs. */
function runHandler(
  name: string,
  node: HTMLElement,
  value: unknown,
  [, , all, data, context]: Arguments,
): void {
  const handler = handlerFor(name) as BindingHandler;
  const args: Arguments = [node, () => value, all, data, toContext(context ?? data)];
  handler.init?.(...args);
  nodeEffect(node, () => handler.update?.(...args));
}

function showMessages(...args: Arguments): void {
  const [field, valueAccessor] = args;
  const options = api.utils.getConfigOptions(field);
  const target = valueAccessor();
  // A custom binding that wraps `value` gets here twice.
  if (!api.utils.isValidatable(target) || domData.get(field, SHOWN) === target) return;
  domData.set(field, SHOWN, target);

  if ((field as Control).setModelError) ownByNode(field, followInControl(field as Control, target, options));
  else if (options.insertMessages) {
    const holder = validation.insertValidationMessage(field);
    if (!options.messageTemplate) runHandler('validationMessage', holder, target, args);
    else {
      runHandler('template', holder, { name: options.messageTemplate, data: { field: target } }, args);
      holder.replaceWith(...holder.childNodes);
    }
  }
  if (options.writeInputAttributes) validation.writeInputValidationAttributes(field, valueAccessor);
  if (options.decorateInputElement) runHandler('validationElement', field, target, args);
}

/** What a field's binding does for validation, besides its own work. */
export const validationCore = {
  init(...args: Arguments): void {
    const [field, valueAccessor] = args;
    const { localName } = field;
    const parse = (): void => validation.parseInputValidationAttributes(field, valueAccessor);
    if (api.utils.getConfigOptions(field).parseInputAttributes) {
      detached(parse);
      // An `attr` binding may be about to add more.
      if (validation.utils.async === runLater) queueMicrotask(parse);
      else validation.utils.async(parse);
    }
    const show = (): void => detached(() => showMessages(...args));
    if (!isCustom(field) || customElements.get(localName)) {
      show();
      return;
    }
    // An element that is not defined yet may turn out to be a control that shows its own message.
    customElements.whenDefined(localName).then(() => {
      customElements.upgrade(field);
      if (peekState(field)) show();
    });
  },
};
