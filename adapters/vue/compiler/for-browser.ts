import { hyphenate } from '@vue/shared';
import { camelize } from 'vue';
import type { TagInfo } from '../tag-info.js';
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
export function bindProperties({ props }: Element, { properties }: TagInfo): void {
  for (const directive of props.filter((prop) => isDirective(prop, 'bind'))) {
    const name = staticArgument(directive);
    if (!name || !directive.exp || directive.modifiers.length || !properties.includes(name)) continue;
    directive.arg = word(name, directive.loc);
    directive.modifiers = [word('prop', directive.loc)];
  }
}

/**
 * Has `@item-picked` hear the event `itemPicked`, as it would on a component, and as the types promise. Vue also
 * loses the hyphen of a name such as `step-2`.
 */
export function nameEvents({ props }: Element, { events }: TagInfo): void {
  for (const directive of props.filter((prop) => isDirective(prop, 'on'))) {
    const { arg, loc } = directive;
    if (!arg || !('isStatic' in arg) || !arg.isStatic) continue;
    const name = camelize(arg.content);
    const event = events.includes(arg.content) ? arg.content : events.find((each) => camelize(each) === name);
    const heard = /[A-Z]/.test(arg.content) ? arg.content : hyphenate(name);
    // This makes the key `on:<event>`, which Vue takes as it is.
    if (event && event !== heard) directive.arg = code(loc, JSON.stringify(`:${event}`));
  }
}

/** Adds the hooks of `tagHooks`, and `v-bind="modelProps(x, (value) => (x = value), options)"` for each model. */
export function compileForBrowser(element: Element, models: Model[], module: string, context: Context): void {
  const { loc } = element;
  // Each hook is bound by name. Given an object to spread, Vue would write a static `value` again at every render.
  const hooks = HOOKS.map((hook) =>
    bind(code(loc, `${imported('tagHooks', module, context)}.${hook}`), hook),
  );
  const modelProps = models.map(({ read, write, options }) =>
    bind(
      code(
        loc,
        `${imported('modelProps', module, context)}(`,
        read,
        ', ',
        write,
        `, ${JSON.stringify(options)})`,
      ),
    ),
  );
  // The models go first, so that the template's own handlers find them up to date.
  element.props = [...modelProps, ...hooks, ...element.props];
}
