import { unwrap } from '../../signals/checks.js';
import type { BindingHandler } from '../core/handler.js';

function show({ style }: HTMLElement, shown: unknown): void {
  const isShown = style.display !== 'none';
  if (!!shown !== isShown) style.display = shown ? '' : 'none';
}

export const visible: BindingHandler = {
  update: (element, valueAccessor) => show(element, unwrap(valueAccessor())),
};

export const hidden: BindingHandler = {
  update: (element, valueAccessor) => show(element, !unwrap(valueAccessor())),
};
