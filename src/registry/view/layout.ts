import { markNamed } from '../../signals/error-names.js';
import { detailsOf, type ComponentDefinition } from '../definition/definition.js';
import { markup, type MarkupTemplate } from './view.js';

/** How a component's content is laid out. */
export interface Layout {
  /** Its markup, unless it has a Lit template. */
  template?: MarkupTemplate;
  shadow: boolean;
  /** Whether the children that it is given are shown, and so belong to the page. Otherwise they are a template. */
  slots: boolean;
  /** Whether its markup shows that template. */
  stampsChildren: boolean;
}

const layouts = /* @__PURE__ */ new WeakMap<ComponentDefinition, Layout>();

export function layoutOf(name: string, definition: ComponentDefinition): Layout {
  let layout = layouts.get(definition);
  if (layout) return layout;
  const { config, render, elementClass } = detailsOf(definition);
  const template = definition.template && markup.value?.createTemplate(Array.from(definition.template));
  if (!template && !render && !elementClass)
    throw markNamed(new Error(`Component '${name}' has no template`), 'component', name);
  const slots = !template || template.has('slot');
  const stampsChildren = !slots && template.mentions(/\bnodes\b|templateNodes/i);
  layout = { template, slots, stampsChildren, shadow: config.shadow ?? (slots || !!config.style) };
  layouts.set(definition, layout);
  return layout;
}
