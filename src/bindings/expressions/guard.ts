// Keeps two things from an expression: the means to run text as code, and the means to change shared prototypes.
export type Callable = (...args: unknown[]) => unknown;
export type Bag = Record<PropertyKey, unknown>;

const realm = globalThis as Bag;

export function refuse(what: string): never {
  throw new TypeError(`${what} is not allowed in a binding`);
}

/** Every value that enters an expression passes through here. */
export function guard(value: unknown): unknown {
  return typeof value === 'function' ? guardFunction(value as Callable) : value;
}

/**
 * The built-ins that read a hidden property, or change what an object inherits or how its properties are read.
 * Passed to other built-ins, they could get at `Function` without an expression ever holding it.
 */
const REFLECTION =
  /^((getOwnPropertyDescriptors?|definePropert(y|ies)|setPrototypeOf|__(define|lookup)[GS]etter__)\/|get\/2|set\/3)/;

/** A built-in's name and length, such as `get/2`, which are the same in every window. */
function signatureOf(value: Callable): string {
  const isNative = /\[native code]\s*}\s*$/.test(Function.prototype.toString.call(value));
  return isNative ? `${value.name}/${value.length}` : '';
}

/** The members of this window's `Object`, `Object.prototype` and `Reflect`, whose signatures have to be checked. */
let builtIns: Set<unknown> | undefined;

function findBuiltIns(): Set<unknown> {
  const members = [Object, Object.prototype, Reflect].flatMap((holder) =>
    Object.values(Object.getOwnPropertyDescriptors(holder)),
  );
  return new Set(members.map(({ value }) => value));
}

/** `Object.assign`, held to the rules of an assignment. */
function assign(target: unknown, ...sources: unknown[]): unknown {
  for (const source of sources) {
    const copy: Bag = { ...(source as object) };
    for (const key of Reflect.ownKeys(copy)) write(target, key, guard(copy[key]));
  }
  return target;
}

function guardFunction(value: Callable): unknown {
  builtIns ??= findBuiltIns();
  // Reading a function's name is slow, so cheap tests come first. The async and generator constructors inherit from
  // Function, and the functions of another window are not instances of this one's Object.
  const isTimer = value === realm.setTimeout || value === realm.setInterval;
  const mayBeForbidden =
    isTimer ||
    value === realm.Function ||
    value === realm.eval ||
    builtIns.has(value) ||
    Object.getPrototypeOf(value) === Function ||
    !(value instanceof Object);
  if (!mayBeForbidden) return value;
  const { name } = value as Callable;
  const signature = signatureOf(value);
  if (/^(eval|(Async)?(Generator)?Function)$/.test(name) || REFLECTION.test(signature)) refuse(name);
  if (signature === 'assign/2') return assign;
  if (!isTimer && !/^set(Timeout|Interval)$/.test(name)) return value;
  // A wrapper also covers `call`, `bind` and a timer that is passed as a callback.
  return (handler: unknown, ...rest: unknown[]) => {
    if (handler && typeof handler !== 'function') refuse('Passing text to a timer');
    return value(handler, ...rest);
  };
}

/**
 * Guards the arrays that `apply` and `Reflect.construct` spread into arguments, whose items would escape the guard.
 */
export function guardArguments(callee: unknown, args: unknown[]): unknown[] {
  const spreads =
    callee === Function.prototype.apply || callee === Reflect.apply || callee === Reflect.construct;
  return spreads ? args.map((arg) => (Array.isArray(arg) ? arg.map(guard) : arg)) : args;
}

/** Converts once, so that an object cannot give one key to the check and another to the write. */
export function writableKey(key: unknown): PropertyKey {
  const name = typeof key === 'symbol' ? key : String(key);
  return name === '__proto__' ? refuse('Writing to __proto__') : name;
}

/** Returns `target` as an object, or throws if it is the prototype of a global class. */
export function writableObject(target: unknown, key: PropertyKey): object {
  if (target == null) throw new TypeError(`Cannot set properties of ${target} (setting '${String(key)}')`);
  const owner = Object.hasOwn(target, 'constructor') && target.constructor;
  if (owner && owner.prototype === target && realm[owner.name] === owner) {
    refuse(`Writing to ${owner.name}.prototype`);
  }
  return Object(target);
}

/** As in sloppy mode, a write that the object rejects is silent. */
export function write(target: unknown, key: unknown, value: unknown): void {
  const name = writableKey(key);
  Reflect.set(writableObject(target, name), name, value, target);
}
