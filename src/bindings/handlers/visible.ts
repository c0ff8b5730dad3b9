import { unwrap } from '../../signals/checks.js';
import type { Accessor, BindingHandler } from '../core/handler.js';
import { updateAs } from '../core/shared-handlers.js';

function show({ style }: HTMLElement, valueAccessor: Accessor): void {
  const shown = !!unwrap(valueAccessor());
  const isShown = style.display !== 'none';
  if (shown !== isShown) style.display = shown ? '' : 'none';
}

export const visible: BindingHandler = { update: show };

export const hidden: BindingHandler = {
  update: (element, valueAccessor) => updateAs('visible', show, element, () => !unwrap(valueAccessor())),
};
