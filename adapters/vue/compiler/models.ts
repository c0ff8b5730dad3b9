import type { ModelOptions } from '../model-values.js';
import { tagInfoOf } from '../tag-info.js';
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

/** The options for one `v-model`, or the end of an error message if it cannot be bound. */
function optionsOf(directive: Directive, { tag }: Element): ModelOptions | string {
  const { properties, events, models } = tagInfoOf(tag);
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
    return {
      ...options,
      property,
      events: events.filter((type) => type !== (options.lazy ? 'input' : 'change')),
    };
  }
  if (!models.length) return 'has no value to bind; name a property, as in v-model:name.';
  if (models.includes('open')) return { property: 'open', events: ['open', 'close'] };
  return { ...options, events: [options.lazy ? 'change' : 'input'] };
}

function compileModel(directive: Directive, element: Element, context: Context): Model[] {
  const options = optionsOf(directive, element);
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
export function takeModels(element: Element, context: Context): Model[] {
  const directives = element.props.filter((prop) => isDirective(prop, 'model'));
  element.props = element.props.filter((prop) => !isDirective(prop, 'model'));
  return directives.flatMap((directive) => compileModel(directive, element, context));
}
