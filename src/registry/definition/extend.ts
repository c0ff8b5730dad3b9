import type { ComponentConfig, Mixin } from './config.js';

/** Marks the members of a base whose heir has a `viewModel` of its own. That keeps the members that it has. */
export const YIELDS = /* @__PURE__ */ Symbol();

export type BaseMixin = Mixin & { [YIELDS]?: boolean };

const MEMBER_KEYS = [
  'props',
  'methods',
  'computed',
  'pureComputed',
  'mixins',
  'emits',
  'expose',
  'states',
  'provide',
  'inject',
];

/**
 * One definition that does what `own` on top of `base` does. The members of the base become the first mixin, the
 * styles of both apply, and any other key of the base counts unless `own` has it.
 */
export function extend(base: ComponentConfig, own: ComponentConfig): ComponentConfig {
  const members: BaseMixin = { [YIELDS]: !!own.viewModel };
  const merged: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(base))
    (MEMBER_KEYS.includes(key) ? members : merged)[key] = value;
  for (const [key, value] of Object.entries(own)) if (value !== undefined) merged[key] = value;
  if (base.style && own.style) merged.style = [base.style, own.style];
  return { ...merged, extends: undefined, mixins: [members, ...(own.mixins ?? [])] };
}
