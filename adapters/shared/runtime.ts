// What the code from `knockon generate` imports. Published libraries depend on it, so it only ever grows.
export type { AnyItem } from './types.js';

type Clashing<Base, Own> = {
  [Name in keyof Own & keyof Base]: [Base[Name] & Own[Name]] extends [never] ? Name : never;
}[keyof Own & keyof Base];

/**
 * An element of the class `Base` with the members of `Own`. Leaving a member out of a class makes it another type, so
 * that is done only for one that cannot be both, such as an `id` that is a number.
 */
export type WithMembers<Base, Own> = [Clashing<Base, Own>] extends [never]
  ? Base & Own
  : Omit<Base, Clashing<Base, Own>> & Own;
