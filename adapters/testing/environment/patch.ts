// Every change to the simulated DOM goes through this file, so that it can be taken back.

type Method = (...args: never[]) => unknown;

interface Installation {
  page: Document;
  undos: (() => void)[];
}

const INSTALLATION = Symbol.for('knockon.testing');

let undos: (() => void)[] = [];

/**
 * Returns false if this document already has the changes. happy-dom's windows share their classes, so under Jest these
 * may still hold the changes of an earlier test file, which lead to its closed window. Those are taken back.
 */
export function beginInstallation(): boolean {
  const earlier = Reflect.get(Node.prototype, INSTALLATION) as Installation | undefined;
  if (earlier?.page === document) return false;
  for (const undo of earlier?.undos.reverse() ?? []) undo();
  undos = [];
  define(Node.prototype, INSTALLATION, { value: { page: document, undos } });
  return true;
}

export function define(owner: object, name: PropertyKey, descriptor: PropertyDescriptor): void {
  const original = Object.getOwnPropertyDescriptor(owner, name);
  undos.push(() =>
    original ? Reflect.defineProperty(owner, name, original) : Reflect.deleteProperty(owner, name),
  );
  const writable = 'value' in descriptor && { writable: true };
  Object.defineProperty(owner, name, { ...descriptor, ...writable, configurable: true });
}

/** Gives `owner` those of `members` that it lacks. */
export function supply<Owner extends object>(owner: Owner, members: object & ThisType<Owner>): void {
  for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(members)))
    if (!(name in owner)) define(owner, name, descriptor as PropertyDescriptor);
}

/** Under some runners the global object is not the window, and code reads either. */
export function setGlobal(name: string, value: unknown): void {
  for (const owner of new Set([globalThis, window, document.defaultView ?? window]))
    define(owner, name, { value });
}

export function supplyGlobals(globals: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(globals))
    if (!Reflect.get(globalThis, name)) setGlobal(name, value);
}

function findMember(start: object, name: PropertyKey): [owner: object, descriptor?: PropertyDescriptor] {
  for (let owner: object | null = start; owner; owner = Reflect.getPrototypeOf(owner)) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, name);
    if (descriptor) return [owner, descriptor];
  }
  return [start];
}

/** The symbol with this description, which is how both simulators keep what is behind their API. */
export function hiddenKey(owner: object, description: string): symbol | undefined {
  return Object.getOwnPropertySymbols(owner).find((symbol) => symbol.description === description);
}

export function hiddenMember(owner: object, description: string): unknown {
  const key = hiddenKey(owner, description);
  return key && Reflect.get(owner, key);
}

/** happy-dom hands out a proxy for a form or a select, and calls their methods on the object behind it. */
function publicFace<Owner extends object>(owner: Owner): Owner {
  const isProxied = owner instanceof HTMLFormElement || owner instanceof HTMLSelectElement;
  return ((isProxied && hiddenMember(owner, 'proxy')) || owner) as Owner;
}

/** Replaces a method where it is defined. `replacement` is given the object, the original and the arguments. */
export function wrapMethod<Owner extends object, Name extends keyof Owner>(
  prototype: Owner,
  name: Name,
  replacement: (
    self: Owner,
    original: Extract<Owner[Name], Method>,
    ...args: Parameters<Extract<Owner[Name], Method>>
  ) => unknown,
): void {
  const original = prototype[name] as Method;
  define(findMember(prototype, name)[0], name, {
    value(this: Owner, ...args: Parameters<Extract<Owner[Name], Method>>): unknown {
      return replacement(publicFace(this), original.bind(this) as Extract<Owner[Name], Method>, ...args);
    },
  });
}

/** Replaces a getter, and keeps its setter. */
export function wrapGetter<Owner extends object, Name extends keyof Owner>(
  prototype: Owner,
  name: Name,
  replacement: (self: Owner, original: () => Owner[Name]) => unknown,
): void {
  const [, original] = findMember(prototype, name);
  define(prototype, name, {
    ...original,
    get(this: Owner): unknown {
      return replacement(publicFace(this), () => original?.get?.call(this) as Owner[Name]);
    },
  });
}

/** Calls `listener` after each assignment to a property. */
export function afterSetting<Owner extends object>(
  prototype: Owner,
  name: keyof Owner,
  listener: (self: Owner) => void,
): void {
  const [, original] = findMember(prototype, name);
  define(prototype, name, {
    ...original,
    set(this: Owner, value: unknown): void {
      original?.set?.call(this, value);
      listener(this);
    },
  });
}
