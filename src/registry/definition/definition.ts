import type { ComponentConfig, CreateViewModel } from './config.js';

/** The key of the details that Knockon adds to a definition, beside Knockout's `template` and `createViewModel`. */
export const DETAILS = /* @__PURE__ */ Symbol();

export interface Details {
  config: ComponentConfig;
  /** The class, when the component is one. */
  elementClass?: CustomElementConstructor;
  /** The Lit template, when it has one. */
  render?: (viewModel: never) => unknown;
}

/** A component that is loaded and ready to use. */
export interface ComponentDefinition {
  template?: Node[];
  createViewModel?: CreateViewModel;
  /** @internal */
  [DETAILS]?: Details;
}

const NO_DETAILS: Details = { config: {} };

export function detailsOf(definition: ComponentDefinition): Details {
  return definition[DETAILS] ?? NO_DETAILS;
}
