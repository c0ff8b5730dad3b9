export {
  applyBindingAccessorsToNode,
  applyBindings,
  applyBindingsToDescendants,
  applyBindingsToNode,
  contextFor,
  dataFor,
} from './apply-bindings.js';
export { bindingEvent } from './apply/binding-event.js';
export type { BindingContext, ChildContextOptions } from './core/context.js';
export { cleanNode, domNodeDisposal, removeNode } from './dom/disposal.js';
export { virtualElements } from './dom/virtual-elements-api.js';
export type { AllBindings, BindingHandler } from './core/handler.js';
export { bindingHandlers, type BindingHandlers } from './handlers/index.js';
export { bindingProvider, type Provider } from './parsing/provider.js';
