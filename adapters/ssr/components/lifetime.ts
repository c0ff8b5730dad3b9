// A view model ends with the outermost tag around it. Until then the children that come after its shadow root may ask
// for what it provides, even through the slots of other elements.
import type { ElementRenderer, RenderInfo } from '@lit-labs/ssr';
import type { Instance } from '../../../src/registry/view/instance.js';
import { reportFault } from './faults.js';

/** Those that have started in the synchronous render that is under way. No other request can run meanwhile. */
let gathered: Instance[] | undefined;

/** Those that wait for Lit's `render()` to close a tag, by its stack of open tags. */
const waiting = new WeakMap<object, Instance[]>();

/** A stream that fails or is dropped half way never closes its tags. */
const abandoned = new FinalizationRegistry(endAll);

export function endAll(instances: Instance[]): void {
  for (const instance of instances.splice(0).reverse()) {
    try {
      instance.dispose();
    } catch (error) {
      reportFault(instance.name, error);
    }
  }
}

/** Leaves `instance` to the render around it, and says whether there is one. */
export function joinRender(instance: Instance): boolean {
  gathered?.push(instance);
  return !!gathered;
}

export const isGathering = (): boolean => !!gathered;

/** Runs `render`, and adds to `instances` those that start in it. They are ended if it fails. */
export function gather<T>(instances: Instance[], render: () => T): T {
  const outer = gathered;
  gathered = instances;
  try {
    return render();
  } catch (error) {
    endAll(instances);
    throw error;
  } finally {
    gathered = outer;
  }
}

/** Ends `instances` if `holder` is collected before anything else has ended them. */
export function endWith(holder: object, instances: Instance[]): void {
  abandoned.register(holder, instances);
}

/** Taking a tag off its stack is the only sign that Lit's renderer gives of closing it. */
export function endOnClose({ customElementInstanceStack: stack }: RenderInfo, instances: Instance[]): void {
  const known = waiting.get(stack);
  if (known) {
    known.push(...instances.splice(0));
    return;
  }
  const all = instances.splice(0);
  waiting.set(stack, all);
  endWith(stack, all);
  stack.pop = (): ElementRenderer | undefined => {
    const [closed] = stack.splice(-1);
    if (!stack.length) endAll(all);
    return closed;
  };
}
