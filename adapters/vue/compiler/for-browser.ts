import { tagInfoOf } from '../tag-info.js';
import {
  bind,
  code,
  imported,
  isDirective,
  staticArgument,
  word,
  type Context,
  type Element,
} from './ast.js';
import type { Model } from './models.js';

const HOOKS = ['onVnodeBeforeMount', 'onVnodeUpdated', 'onVnodeBeforeUnmount'];

/**
 * Binds `:render-item="draw"` as the property `renderItem`. Vue would set an attribute, since no property has the
 * name as it is written.
 */
export function bindProperties({ tag, props }: Element): void {
  const { properties } = tagInfoOf(tag);
  for (const directive of props.filter((prop) => isDirective(prop, 'bind'))) {
    const name = staticArgument(directive);
    if (!name || !directive.exp || directive.modifiers.length || !properties.includes(name)) continue;
    directive.arg = word(name, directive.loc);
    directive.modifiers = [word('prop', directive.loc)];
  }
}

/** Adds the hooks of `tagHooks`, and `v-bind="modelProps(x, (value) => (x = value), options)"` for each model. */
export function compileForBrowser(element: Element, models: Model[], context: Context): void {
  const { loc } = element;
  // Each hook is bound by name. Given an object to spread, Vue would write a static `value` again at every render.
  const hooks = HOOKS.map((hook) => bind(code(loc, `${imported('tagHooks', context)}.${hook}`), hook));
  const modelProps = models.map(({ read, write, options }) =>
    bind(
      code(loc, `${imported('modelProps', context)}(`, read, ', ', write, `, ${JSON.stringify(options)})`),
    ),
  );
  // The models go first, so that the template's own handlers find them up to date.
  element.props = [...modelProps, ...hooks, ...element.props];
}
