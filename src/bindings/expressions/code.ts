import type { Bag } from './guard.js';

/** What compiled code runs in. The outermost scope has no parent and no variables. */
export interface Scope {
  $context: Bag;
  $element: Node | undefined;
  variables: Bag;
  parent: Scope | undefined;
}

export type Run<Result = unknown> = (scope: Scope) => Result;

/** Stores a value in a name, a member or a pattern. */
export type Store = (scope: Scope, value: unknown) => void;

/** A name or a member, taken apart so that each part is evaluated once. */
export interface Reference {
  /** The object that holds the value; undefined for an unknown name. */
  base: Run;
  key: Run;
  /** Gives the value unguarded. */
  read(base: unknown, key: unknown): unknown;
  /** Missing in an optional chain. */
  write?: (base: unknown, key: unknown, value: unknown) => void;
  /** Gives the `this` of a call. Only the reference to a name has it; for a member, `this` is the base. */
  receiver?: (base: unknown) => unknown;
}

/** A compiled expression. */
export interface Code extends Run {
  reference?: Reference;
}

export function constant(value: unknown): Code {
  return () => value;
}

/** Marks `run` as the code of a name or a member, which can then be called as a method or assigned to. */
export function referring(run: Run, reference: Reference | undefined): Code {
  return Object.assign(run, { reference });
}
