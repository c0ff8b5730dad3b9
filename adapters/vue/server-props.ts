// Vue's server renderer writes a tag's text attributes and drops the rest. The arrays, objects and functions are kept
// here, for the request, until `renderHtml` draws the tag's shadow root.
import { hyphenate, isRenderableAttrValue } from '@vue/shared';
import { camelize, inject, mergeProps, ssrContextKey } from 'vue';
import { DEFERRED } from './deferred.js';
import { valueToShow, type ModelOptions } from './model-values.js';
import type { TagInfo } from './tag-info.js';

type Props = Record<string, unknown>;

/** By the context of a render, the properties of each tag in it. */
const kept = /* @__PURE__ */ new WeakMap<object, Props[]>();

/** The number under which the properties are kept. */
function keep(properties: Props): number | '' {
  const context = inject<object | null>(ssrContextKey, null);
  if (!context) return '';
  const all = kept.get(context) ?? [];
  kept.set(context, all);
  return all.push(properties) - 1;
}

/** There is no element to ask. A tag that can be a toggle or not is told which by its `mode`. */
function modelPropertyOf({ model }: TagInfo, { mode }: Props): string {
  const [first, second] = model?.properties ?? [];
  return second && mode === 'toggle' ? second : first;
}

type PropSets = (Props | null | undefined)[];
type Models = [model: unknown, options: ModelOptions][];

function attributesFor(info: TagInfo, given: PropSets, models: Models): Props {
  const props = mergeProps(...given.filter((each) => !!each));
  const attributes = { ...props };
  const control: Props = {};
  const properties: Props = {};

  for (const [key, value] of Object.entries(props)) {
    const name = camelize(key.replace(/^\./, ''));
    if (!info.properties.includes(name) || value == null) continue;
    control[name] = value;
    // Text is left to its attribute, where it may spell a number or JSON. HTML has no attributes in camel case.
    if (typeof value !== 'string' || /^\.|[A-Z]/.test(key)) properties[name] = value;
  }
  for (const [model, options] of models) {
    const property = options.property ?? modelPropertyOf(info, props);
    const value = valueToShow({ control, property, model, props });
    properties[property] = value;
    if (isRenderableAttrValue(value)) attributes[info.attributes?.[property] ?? hyphenate(property)] = value;
  }
  return { ...attributes, [DEFERRED]: keep(properties) };
}

export type ServerProps = (tag: string, given: PropSets, models: Models) => Props;

/** Makes the function that gives the attributes which one of these tags is to have in a server's HTML. */
export function createServerProps(tags: Record<string, TagInfo>): ServerProps {
  return (tag, given, models) => attributesFor(tags[tag], given, models);
}

/** The `properties` option for `renderHtml`, for the HTML that Vue has rendered with this context. */
export function propertiesFrom(context: object): (tag: Pick<Element, 'getAttribute'>) => Props | undefined {
  return (tag) => kept.get(context)?.[parseInt(tag.getAttribute(DEFERRED) ?? '', 10)];
}
