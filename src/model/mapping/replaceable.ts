/** The members of `ko.mapping` that mapping itself uses. Pages replace them, and expect that to count. */
interface Replaceable {
  fromJS(data: unknown, options?: unknown, target?: unknown): unknown;
  getType(value: unknown): string;
  isMapped(model: unknown): unknown;
  toJS(root: unknown, options?: unknown): unknown;
  visitModel(root: unknown, visit: (value: unknown) => unknown, options?: unknown): unknown;
}

/** The object to call those members on. Without `knockon/ko` there is none, and the functions call each other. */
export let api: Replaceable | undefined;

export function callThrough<Namespace extends Replaceable>(namespace: Namespace): Namespace {
  api = namespace;
  return namespace;
}
