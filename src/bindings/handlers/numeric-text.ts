import { numericFields } from '../../model/numeric/fields.js';
import { formatNumber, type NumericOptions } from '../../model/numeric/format.js';
import { numeric } from '../../model/numeric/numeric.js';
import { unwrap } from '../../signals/checks.js';
import { extenders } from '../../signals/extenders/index.js';
import { allowedBindings, CONTROLS_DESCENDANTS, type BindingHandler } from '../core/handler.js';
import { installOptionalHandlers } from '../core/hooks.js';
import { setTextContent } from './text.js';

export const numericText: BindingHandler<unknown, Node> = {
  init: () => CONTROLS_DESCENDANTS,
  update(container, valueAccessor, allBindings) {
    const value = valueAccessor();
    const options: NumericOptions = {
      ...numericFields.get(value as object)?.options,
      ...unwrap(allBindings.get<NumericOptions>('numberFormat')),
    };
    for (const name of ['precision', 'locale'] as const)
      if (allBindings.has(name)) options[name] = allBindings.get<never>(name);
    setTextContent(container, formatNumber(unwrap(value), options));
  },
};

/** Adds the `numeric` extender and the `numericText` binding. */
export function installNumeric(): void {
  extenders.numeric = numeric;
  installOptionalHandlers({ numericText });
  allowedBindings.numericText = true;
}
