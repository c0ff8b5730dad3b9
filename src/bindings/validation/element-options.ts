import {
  withOptions,
  type Configuration,
  type ValidationOptions,
} from '../../model/validation/configuration.js';
import { api } from '../../model/validation/replaceable.js';
import { usage } from '../../model/validation/validatable.js';
import { domData } from '../dom/node-state.js';

const OPTIONS = Symbol();

export const getDomData = (node: Node): Configuration | undefined => domData.get(node, OPTIONS);

/** Sets the options for `node` and all that is in it. */
export function setDomData(node: Node, options: ValidationOptions): void {
  usage.started = true;
  domData.set(node, OPTIONS, withOptions(api.configuration, options));
}

/** The options that were set on `node` or on the nearest node around it. */
export function contextFor(node: Node | null | undefined): Configuration | undefined {
  if (!node) return undefined;
  const parent = node.nodeType === Node.DOCUMENT_FRAGMENT_NODE ? (node as ShadowRoot).host : node.parentNode;
  return api.utils.getDomData(node) ?? contextFor(parent);
}

export const getConfigOptions = (node: Node): Configuration =>
  api.utils.contextFor(node) ?? api.configuration;
