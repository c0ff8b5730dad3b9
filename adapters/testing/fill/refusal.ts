/** Why a user could not enter a value. `fill` adds which control and which value. */
export class Refusal extends Error {}

export function expected(what: string): never {
  throw new Refusal(`it takes ${what}`);
}

/** One value or several as a list, in which `null` is the empty one. */
export function listOf(value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  return value === null ? [] : [value];
}
