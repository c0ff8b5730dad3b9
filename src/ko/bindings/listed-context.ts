import { PLACE_BELOW, ROW } from '../../bindings/core/context-keys.js';
import { BindingContext } from '../../bindings/core/context.js';

const OWN_ROW = /* @__PURE__ */ Symbol();

type Row = BindingContext[typeof ROW];

/**
 * A context whose variables are all properties of its own, as Knockout's are. Code copies and lists those, and
 * assigns to one without expecting the others to change.
 */
class ListedContext<Data = unknown> extends BindingContext<Data> {
  declare [OWN_ROW]: Row;

  override [PLACE_BELOW](parent: BindingContext | undefined): void {
    if (parent) {
      this.$parentContext = parent;
      this.$parent = parent.$data;
      this.$parents = [parent.$data, ...parent.$parents];
    } else {
      this.$root = this.$data;
      this.$parents = [];
      this.ko = BindingContext.prototype.ko;
    }
  }
}

/** Has each tree of contexts that is started from now on list its variables. */
export function listContextVariables(): void {
  const { prototype } = ListedContext;
  // These hide the inherited accessors, so that a plain assignment makes a property.
  for (const name of ['$parent', '$parentContext', '$parents', '$root']) {
    Object.defineProperty(prototype, name, { value: undefined, writable: true });
  }
  // `$index` stays an accessor, because a row whose index nobody reads is quicker to make and to move.
  const index = { ...Object.getOwnPropertyDescriptor(BindingContext.prototype, '$index'), enumerable: true };
  Object.defineProperty(prototype, ROW, {
    get(this: ListedContext): Row {
      return this[OWN_ROW];
    },
    set(this: ListedContext, row: Row) {
      this[OWN_ROW] = row;
      if (!Object.hasOwn(this, '$index')) Object.defineProperty(this, '$index', index);
    },
  });
  // A copy that is made with `for … in`, as jQuery's `extend` makes one, has the methods too.
  for (const name of ['createChildContext', 'extend']) {
    Object.defineProperty(BindingContext.prototype, name, { enumerable: true });
  }
  BindingContext.rootClass = ListedContext;
}
