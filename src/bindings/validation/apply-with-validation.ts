import type { ValidationOptions } from '../../model/validation/configuration.js';
import { api } from '../../model/validation/replaceable.js';
import { applyBindings } from '../apply-bindings.js';

/** `applyBindings`, with options that hold for `root`, or the body, and all that is in it. */
export function applyBindingsWithValidation(
  viewModel: unknown,
  rootOrOptions?: Node | ValidationOptions | null,
  options?: ValidationOptions,
): void {
  const hasRoot = !!(rootOrOptions as Node | undefined)?.nodeType;
  const root = hasRoot ? (rootOrOptions as Node) : document.body;
  const given = hasRoot ? options : ((rootOrOptions as ValidationOptions | undefined) ?? options);
  if (given) api.utils.setDomData(root, given);
  applyBindings(viewModel, root);
}
