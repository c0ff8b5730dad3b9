import type { Params } from '../../bindings/parsing/params.js';
import { takeEarlyValues } from '../../element/early-values.js';
import type { KnockonElement } from '../../element/knockon-element.js';
import { findMount } from './mounts.js';

/** The params that an element has been given from code. Only the element of a component has this key. */
export const GIVEN_PARAMS = /* @__PURE__ */ Symbol();

/** The element of a component that has a view model. It holds the props; the component's mount does the rest. */
export type Host = KnockonElement & { [GIVEN_PARAMS]: Params | undefined };

export type HostClass = typeof KnockonElement;

export function isHost(node: Node): node is Host {
  return GIVEN_PARAMS in node;
}

/** Makes a class for the elements of components, on `KnockonElement` or on a subclass of it. */
export function hosting(Base: HostClass): HostClass {
  return class extends Base {
    [GIVEN_PARAMS]: Params | undefined = undefined;

    constructor() {
      super();
      takeEarlyValues(this, ['params']);
    }

    get params(): Params | undefined {
      return this[GIVEN_PARAMS];
    }

    set params(params: Params | string | null | undefined) {
      // A framework assigns the text of its template's attribute to the property.
      if (typeof params === 'string') {
        this.setAttribute('params', params);
        return;
      }
      this[GIVEN_PARAMS] = params ?? undefined;
      findMount(this)?.paramsChanged();
    }

    /** Lit is given nothing to render here, and a place out of sight to leave its marker in. */
    protected override createRenderRoot(): DocumentFragment {
      return document.createDocumentFragment();
    }

    protected override async getUpdateComplete(): Promise<boolean> {
      await super.getUpdateComplete();
      await findMount(this)?.settled();
      return true;
    }
  };
}
