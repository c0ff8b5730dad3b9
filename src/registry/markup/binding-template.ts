import { prepareItems } from '../../bindings/apply-bindings.js';
import { toContext } from '../../bindings/core/context.js';
import { parseTemplate } from '../../bindings/dom/markup.js';
import { boundItem } from '../../element/directives/bound-item.js';
import type { BindItem } from '../../model/item-binding.js';

/**
 * Turns `data-bind` markup into a function for `renderItem`, a table cell or any Lit template. The item is
 * `$data`. `$parent` is `parent` if that is given, and otherwise what the rendering element is bound to.
 */
export function bindingTemplate(
  markup: string,
  parent?: unknown,
): (item: unknown, index?: number) => unknown {
  if (typeof markup !== 'string') throw new TypeError('bindingTemplate: expected a string of markup.');
  let bind: BindItem | undefined;
  return (item, index) => {
    bind ??= prepareItems(parseTemplate(markup).childNodes, {
      outer: parent === undefined ? undefined : toContext(parent),
    });
    return boundItem(bind, item, index);
  };
}
