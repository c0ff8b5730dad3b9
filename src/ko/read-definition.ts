import { missingTypes } from '../element/missing-types.js';
import { checkOptions } from '../registry/definition/check-config.js';
import type { ComponentConfig } from '../registry/definition/config.js';
import { chain } from '../registry/loading/loading.js';
import { DEV_MODE } from '../signals/dev-mode.js';
import { warn } from '../signals/warn.js';

/**
 * The copies that were made of definitions with ignored options. The registry asks at registration, to define the
 * tag, and at loading, because Knockout lets a definition change until then. An element's class belongs to the
 * object that it was made for, so both have to get the same copy.
 */
const copies = new WeakMap<ComponentConfig, ComponentConfig>();

function isInKnockonForm(name: string, key: string, value: unknown): boolean {
  try {
    checkOptions(name, { [key]: value });
    return true;
  } catch (error) {
    // With no other loader to read it, it is likely to be a mistake.
    if (DEV_MODE && chain.loaders.length < 2)
      warn(name, `ignores its option "${key}".`, ` ${error}${missingTypes()}`);
    return false;
  }
}

/**
 * `config` without the options that are not in Knockon's form. Knockout leaves keys such as `props` and `style` to
 * the application, so they are no error.
 */
export function readDefinition(name: string, config: ComponentConfig): ComponentConfig {
  const known = copies.get(config);
  if (known) return known;
  const ignored = Object.entries(config).filter(([key, value]) => !isInKnockonForm(name, key, value));
  if (!ignored.length) return config;
  const copy = { ...config, ...Object.fromEntries(ignored.map(([key]) => [key, undefined])) };
  copies.set(config, copy);
  return copy;
}
