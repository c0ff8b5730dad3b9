import { bind, code, imported, isDirective, type Context, type Element, type Prop } from './ast.js';
import type { Model } from './models.js';

/** The code of an object with the props that one attribute or `v-bind` gives. */
function objectOf(prop: Prop): unknown[] {
  if (!('modifiers' in prop)) return [JSON.stringify({ [prop.name]: prop.value?.content ?? '' })];
  const { arg, exp = 'undefined', modifiers } = prop;
  if (!arg) return ['(', exp, ')'];
  const has = (modifier: string): boolean => modifiers.some(({ content }) => content === modifier);
  // These prefixes are how Vue passes the two modifiers on.
  const prefix = has('prop') ? '.' : has('attr') ? '^' : '';
  return [`{ ['${prefix}' + ((`, arg, `) ?? '')]: (`, exp, ') }'];
}

/** Vue writes only text into the HTML, so the props and models all pass through `serverProps`, which keeps the rest. */
export function compileForServer(element: Element, models: Model[], module: string, context: Context): void {
  const isGiven = (prop: Prop): boolean => !('modifiers' in prop) || isDirective(prop, 'bind');
  const call = code(
    element.loc,
    `${imported('serverProps', module, context)}('${element.tag}', [`,
    ...element.props.filter(isGiven).flatMap((prop) => [...objectOf(prop), ', ']),
    '], [',
    ...models.flatMap(({ read, options }) => ['[', read, `, ${JSON.stringify(options)}], `]),
    '])',
  );
  element.props = [bind(call), ...element.props.filter((prop) => !isGiven(prop))];
}
