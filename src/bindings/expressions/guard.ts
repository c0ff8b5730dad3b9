// What an expression may not have: the means to run text as code, and to change shared prototypes.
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

function guardFunction(value: Callable): unknown {
  // Reading a name is slow, so only suspects are asked. The async and generator constructors inherit from
  // Function, and the functions of another window are not instances of this one's Object.
  const isTimer = value === realm.setTimeout || value === realm.setInterval;
  const suspect =
    isTimer ||
    value === realm.Function ||
    value === realm.eval ||
    Object.getPrototypeOf(value) === Function ||
    !(value instanceof Object);
  if (!suspect) return value;
  const { name } = value as Callable;
  if (/^(eval|(Async)?(Generator)?Function)$/.test(name)) refuse(name);
  if (!isTimer && !/^set(Timeout|Interval)$/.test(name)) return value;
  // A wrapper also covers `call`, `bind` and a timer that is passed as a callback.
  return (handler: unknown, ...rest: unknown[]) =>
    handler && typeof handler !== 'function' ? refuse('Passing text to a timer') : value(handler, ...rest);
}

/** Guards a list of arguments, and the lists within it that `apply` and its kin would spread unseen. */
export function guardArguments(callee: unknown, args: unknown[]): unknown[] {
  const spreads = callee === guard.apply || callee === Reflect.apply || callee === Reflect.construct;
  return spreads ? args.map((arg) => (Array.isArray(arg) ? arg.map(guard) : arg)) : args;
}

/** Converts once, so that an object cannot give one key to the check and another to the write. */
export function writableKey(key: unknown): PropertyKey {
  const name = typeof key === 'symbol' ? key : String(key);
  return name === '__proto__' ? refuse('Writing to __proto__') : name;
}

/** `target` as an object that may be changed. */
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
