/** Stands in for the context around a component that has started before `applyBindings` reached it. */
export class LateParent<Context> {
  /** How often any of them was asked for a context that it did not have. */
  declare static misses: number | undefined;
  context?: Context;
  missed = false;

  resolve(): Context | undefined {
    if (!this.context) {
      this.missed = true;
      LateParent.misses = (LateParent.misses ?? 0) + 1;
    }
    return this.context;
  }
}
