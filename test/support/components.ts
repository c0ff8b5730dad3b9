import { components } from '../../src/registry/components.js';

let count = 0;

/** A tag name that no other test has used. */
export const freshName = () => `test-tag${++count}`;

/** Registers `definition` under a fresh name, and returns the name. */
export function register(definition) {
  const name = freshName();
  components.register(name, definition);
  return name;
}
