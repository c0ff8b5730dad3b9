// The keys that make a component's element more than a holder of props. Knockout leaves such keys to the application,
// so a value in another form is passed over, and is no error.
import type { PropDeclaration } from '../../element/declaration.js';
import type { ComponentConfig, Members } from './config.js';

type Reader = (this: unknown, viewModel: unknown) => unknown;

/** What a definition and its mixins declare, with each list of names turned into an object. */
export interface Features {
  emits?: Record<string, PropDeclaration | null>;
  expose?: Record<string, unknown>;
  states?: Record<string, Reader>;
  provide?: Record<string | symbol, Reader>;
  /** The key of the context for each member. */
  inject?: Record<string, unknown>;
}

const isNames = (value: unknown): boolean =>
  Array.isArray(value) && value.every((name) => typeof name === 'string');

function isRecordOf(value: unknown, test: (item: unknown) => boolean): boolean {
  return !!value && typeof value === 'object' && !Array.isArray(value) && Object.values(value).every(test);
}

const isFunctions = (value: unknown): boolean => isRecordOf(value, (item) => typeof item === 'function');

/** For each key, whether a value has its form. */
export const FEATURE_FORMS: Record<keyof Features, (value: unknown) => boolean> = {
  emits: (value) => isNames(value) || isRecordOf(value, (type) => type == null || Object(type) === type),
  expose: isNames,
  states: isFunctions,
  provide: isFunctions,
  inject: (value) => isNames(value) || isRecordOf(value, (key) => !!key),
};

function collect(members: Members, features: Record<string, object>): void {
  for (const mixin of members.mixins ?? []) collect(mixin, features);
  for (const [key, hasForm] of Object.entries(FEATURE_FORMS)) {
    const value = members[key as keyof Features];
    if (!hasForm(value)) continue;
    const entries = Array.isArray(value)
      ? Object.fromEntries(value.map((name: string) => [name, key === 'inject' ? name : null]))
      : value;
    features[key] = { ...features[key], ...entries };
  }
}

const known = /* @__PURE__ */ new WeakMap<Members, Features | null>();

/** Null for a definition that has none of the keys. */
export function featuresOf(config: Members): Features | null {
  let features = known.get(config);
  if (features === undefined) {
    const found = {};
    collect(config, found);
    features = Object.keys(found).length ? found : null;
    known.set(config, features);
  }
  return features;
}

/** The name or the definition that `config` extends, if it does. */
export function baseOf({ extends: base }: ComponentConfig): string | ComponentConfig | undefined {
  return base && (typeof base === 'string' || isRecordOf(base, () => true)) ? base : undefined;
}

/** Whether the definition gives its view model any members. */
export function declaresMembers(config: ComponentConfig): boolean {
  const { props, methods, computed, pureComputed, mixins } = config;
  return !!(props ?? methods ?? computed ?? pureComputed ?? mixins ?? featuresOf(config));
}

/** The definitions that were registered as `register({ name, … })`, which Knockout has no form of. */
export const selfNamed = /* @__PURE__ */ new WeakSet<object>();

/** A definition that Knockout would understand has to have a template, as it does there. */
export function needsTemplate(config: ComponentConfig): boolean {
  return !(declaresMembers(config) || baseOf(config) || config.style || selfNamed.has(config));
}
