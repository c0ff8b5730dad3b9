import type { Library } from '../tag-info.js';
import {
  bind,
  code,
  COMPONENT,
  imported,
  isDirective,
  reportError,
  type Context,
  type Element,
} from './ast.js';

type Child = Element['children'][number];

const slotDirectiveOf = (child: Child): Element['props'][number] | undefined =>
  'tag' in child && child.tag === 'template'
    ? child.props.find((prop) => isDirective(prop, 'slot'))
    : undefined;

/** Only a component can take `v-slot`, so a list's slots move to a `CellSlots` that becomes its child. */
export function compileSlots(element: Element, { module, lists }: Library, context: Context): void {
  const { tag, loc, props, children } = element;
  const onTag = props.filter((prop) => isDirective(prop, 'slot'));
  const moved = onTag.length ? children : children.filter(slotDirectiveOf);
  const first = onTag[0] ?? moved.map(slotDirectiveOf)[0];
  if (!first) return;

  element.props = props.filter((prop) => !isDirective(prop, 'slot'));
  element.children = children.filter((child) => !moved.includes(child));
  if (!Object.hasOwn(lists, tag)) {
    reportError(
      'this tag takes no v-slot; give the child a slot attribute instead.',
      element,
      first,
      context,
    );
    return;
  }
  element.children.push({
    ...element,
    tag: 'component',
    tagType: COMPONENT,
    props: [
      bind(code(loc, imported('CellSlots', module, context)), 'is'),
      bind(code(loc, `'${tag}'`), 'tag'),
      ...onTag,
    ],
    children: moved,
  } as Element);
}
