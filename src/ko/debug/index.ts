// Knockout's debug build has its private members under their names. Magento ships that build, and code that was
// written against it uses them. They are left out of the types, as they are in Knockout's.
import type { BindingContext } from '../../bindings/core/context.js';
import { domData, peekState } from '../../bindings/dom/node-state.js';
import { virtualElements } from '../../bindings/dom/virtual-elements-api.js';
import { blockBindings, hoistListComments, isBlockStart } from '../../bindings/dom/virtual-elements.js';
import { selectedOptions } from '../../bindings/handlers/form/selected-options.js';
import { Subscription } from '../../signals/subscription.js';
import { components } from '../components.js';
import { signals } from '../signals.js';
import { renderTemplateForEach } from '../templating/render-template.js';
import { templateRewriting } from '../templating/rewriting.js';
import { utils } from '../utils/index.js';
import { debugComponents } from './components.js';
import { frames } from './frames.js';
import { debugUtils } from './utils.js';

type Members = Record<string, unknown>;

function exportProperty(owner: Members, name: string, value: unknown): void {
  owner[name] = value;
}

function getOrSet(node: Node, key: unknown, value: unknown): unknown {
  if (!domData.get(node, key)) domData.set(node, key, value);
  return domData.get(node, key);
}

export function addDebugMembers(ko: object): void {
  Object.assign(ko, {
    exportProperty,
    /** Sets the member of `ko` at a path such as `utils.name`. */
    exportSymbol(path: string, value: unknown): void {
      const names = path.split('.');
      const owner = names.slice(0, -1).reduce((outer, name) => outer[name] as Members, ko as Members);
      exportProperty(owner, names[names.length - 1], value);
    },
    renderTemplateForEach,
    storedBindingContextForNode: (node: Node): BindingContext | undefined => peekState(node)?.context,
    subscription: Subscription,
    templateRewriting,
  });
  Object.assign(components, debugComponents);
  Object.assign(domData, { getOrSet });
  // Knockout had this list before 3.5, and Magento adds its `optgroup` binding to it as it loads.
  selectedOptions.after ??= [];
  Object.assign(signals.computedContext, frames);
  Object.assign(signals.observable, { protoProperty: '__ko_proto__' });
  Object.assign(utils, debugUtils);
  Object.assign(virtualElements, {
    hasBindingValue: isBlockStart,
    normaliseVirtualElementDomStructure: hoistListComments,
    virtualNodeBindingValue: (node: Node) => (isBlockStart(node) ? blockBindings(node) : null),
  });
}
