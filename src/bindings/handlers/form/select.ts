import { detached } from '../../../signals/context.js';
import { bindingEvent } from '../../apply/binding-event.js';
import { nodeEffect } from '../../apply/node-effect.js';
import { listen } from '../../dom/listen.js';
import { selectExtensions } from './select-extensions.js';

export function expectSelect(element: Element, binding: string): void {
  if (element.localName !== 'select') throw new Error(`${binding} binding applies only to SELECT elements`);
}

export function selectedValues(select: HTMLSelectElement): unknown[] {
  // Not `selectedOptions`, which browsers cache and can leave stale while options come and go.
  return [...select.options]
    .filter(({ selected }) => selected)
    .map((each) => selectExtensions.readValue(each));
}

/**
 * Binds the selection once the options have been rendered. Any sooner, the model's value would match no option and
 * be overwritten. `optionsChanged` is called whenever they are rendered again.
 */
export function bindSelection(
  select: Element,
  show: () => void,
  save: () => void,
  optionsChanged: () => void,
): void {
  let started = false;
  const rendered = (): void => {
    if (started) {
      detached(optionsChanged);
      return;
    }
    started = true;
    nodeEffect(select, show);
  };
  listen(select, 'change', () => {
    if (started) save();
  });
  bindingEvent.subscribe(select, 'childrenComplete', rendered, undefined, { notifyImmediately: true });
}
