import { camelize } from 'vue';
import type { CompilerOptions } from 'vue/compiler-sfc';
import { TAGS } from './generated/tags.js';
import type { ModelOptions } from './model-props.js';

type Transform = NonNullable<CompilerOptions['nodeTransforms']>[number];
type Context = Parameters<Transform>[1];
type DirectiveTransform = NonNullable<Context['directiveTransforms'][string]>;
type Directive = Parameters<DirectiveTransform>[0];
type Element = Parameters<DirectiveTransform>[1];

// The compiler's enums, which `vue` does not export.
const COMPONENT = 1;
const COMPOUND_EXPRESSION = 8;

const HELPER = '_knockonModelProps';

function tagInfoOf(tag: string): Record<'properties' | 'events' | 'models', string[]> {
  const [properties, events, models] = TAGS[tag].map((names) => names.split(' ').filter(Boolean));
  return { properties, events, models };
}

function staticArgument({ arg }: Directive): string | undefined {
  return arg && 'isStatic' in arg && arg.isStatic ? camelize(arg.content) : undefined;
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

/** Turns `v-model="x"` into `v-bind="modelProps(x, (value) => (x = value), options)"`. */
function compileModel(directive: Directive, element: Element, context: Context): Directive[] {
  const { loc } = directive;
  const options = optionsOf(directive, element);
  if (typeof options === 'string') {
    const error = new SyntaxError(`<${element.tag}> ${loc.source}: v-model ${options}`);
    context.onError(Object.assign(error, { code: 'knockon-model', loc }));
    return [];
  }
  // For a component, Vue checks the expression and writes the assignment, but adds no directive.
  const component = { ...element, tagType: COMPONENT } as Element;
  const [read, write] = context.directiveTransforms.model?.(directive, component, context).props ?? [];
  if (!write) return [];

  if (!context.imports.some(({ exp }) => typeof exp === 'string' && exp.includes(HELPER))) {
    context.imports.push({ exp: `{ modelProps as ${HELPER} }`, path: 'knockon/vue' });
  }
  const children = [`${HELPER}(`, read.value, ', ', write.value, `, ${JSON.stringify(options)})`];
  const exp = { type: COMPOUND_EXPRESSION, children, loc } as Directive['exp'];
  return [{ ...directive, name: 'bind', arg: undefined, modifiers: [], exp }];
}

/**
 * Binds `:render-item="draw"` as the property `renderItem`. Vue would set an attribute, since no property has the
 * name as it is written.
 */
function bindAsProperty(directive: Directive, { tag }: Element): void {
  const name = staticArgument(directive);
  if (!name || !directive.exp || directive.modifiers.length || !tagInfoOf(tag).properties.includes(name)) {
    return;
  }
  directive.arg = { ...directive.arg, content: `.${name}` } as Directive['arg'];
}

const isCustomElement = (tag: string): boolean => Object.hasOwn(TAGS, tag);

const transform: Transform = (node, context) => {
  if (!('tag' in node) || !isCustomElement(node.tag)) return;
  const models: Directive[] = [];
  const others = node.props.filter((prop) => {
    if (!('modifiers' in prop)) return true;
    if (prop.name === 'bind' && !context.ssr) bindAsProperty(prop, node);
    // A template that is compiled in the browser cannot import the helper.
    if (prop.name !== 'model' || !context.prefixIdentifiers) return true;
    models.push(...compileModel(prop, node, context));
    return false;
  });
  // The models go first, so that the template's own handlers find them up to date.
  node.props = [...models, ...others];
};

/** Options for Vue's template compiler. They tell it our tags, and make `v-model` work on them. */
export const compilerOptions: { isCustomElement: (tag: string) => boolean; nodeTransforms: Transform[] } = {
  isCustomElement,
  nodeTransforms: [transform],
};
