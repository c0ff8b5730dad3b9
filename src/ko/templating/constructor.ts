/** A constructor that `class … extends`, `X.prototype = new Base()` and `Base.call(this)` all work with. */
export interface Inheritable<T, Args extends unknown[] = []> {
  new (...args: Args): T;
  (this: T, ...args: Args): void;
  prototype: T;
}

/** Makes `setUp` such a constructor. A class would not do, because it cannot be called. */
export function inheritable<T, Args extends unknown[] = []>(
  setUp: (this: T, ...args: Args) => void,
  methods: Partial<T> & ThisType<T>,
  base?: { prototype: object },
): Inheritable<T, Args> {
  if (base) Object.setPrototypeOf(setUp.prototype, base.prototype);
  Object.assign(setUp.prototype, methods);
  return setUp as Inheritable<T, Args>;
}
