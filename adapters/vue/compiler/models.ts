import type { ModelOptions } from '../model-values.js';
import type { TagInfo } from '../tag-info.js';
import {
  COMPONENT,
  isDirective,
  reportError,
  staticArgument,
  type Context,
  type Directive,
  type Element,
} from './ast.js';

/** One `v-model`, as the expressions that read and write it. */
export interface Model {
  read: unknown;
  write: unknown;
  options: ModelOptions;
}

/** Of an element that fires both `input` and `change`, a model follows one. */
function eventsToFollow(events: string[], { lazy }: ModelOptions): string[] {
  const firesBoth = events.includes('input') && events.includes('change');
  return events.filter((type) => !firesBoth || type !== (lazy ? 'input' : 'change'));
}

/** The options for one `v-model`, or the end of an error message if it cannot be bound. */
function optionsOf(directive: Directive, { properties, events, model }: TagInfo): ModelOptions | string {
  const options: ModelOptions = { events: [] };
  for (const { content } of directive.modifiers) {
    if (content !== 'lazy' && content !== 'trim' && content !== 'number') {
      return `has no modifier .${content}; use .lazy, .trim or .number.`;
    }
    options[content] = true;
  }
  if (directive.arg) {
    const property = staticArgument(directive);
    if (!property || !properties.includes(property)) return `must name one of: ${properties.join(', ')}.`;
    return { ...options, property, events: eventsToFollow(events, options) };
  }
  if (!model) return 'has no value to bind; name a property, as in v-model:name.';
  const [property] = model.properties;
  if (property === 'open') return { property, events: model.events };
  if (property !== 'value') options.defaultProperty = property;
  return { ...options, events: eventsToFollow(model.events, options) };
}

function compileModel(directive: Directive, element: Element, info: TagInfo, context: Context): Model[] {
  const options = optionsOf(directive, info);
  if (typeof options === 'string') {
    reportError(`v-model ${options}`, element, directive, context);
    return [];
  }
  // For a component, Vue checks the expression and writes the assignment, but adds no directive.
  const component = { ...element, tagType: COMPONENT } as Element;
  const [read, write] = context.directiveTransforms.model?.(directive, component, context).props ?? [];
  return write ? [{ read: read.value, write: write.value, options }] : [];
}

/** Takes each `v-model` off the element. */
export function takeModels(element: Element, info: TagInfo, context: Context): Model[] {
  const directives = element.props.filter((prop) => isDirective(prop, 'model'));
  element.props = element.props.filter((prop) => !isDirective(prop, 'model'));
  return directives.flatMap((directive) => compileModel(directive, element, info, context));
}
