import type { LightDom } from '../view.js';
import { childrenOfOriginal } from './copies.js';
import { HeldChildren } from './held-children.js';

/** What a component needs in order to render in the place of its children. */
export const lightDomSupport: LightDom = {
  hold: (node, children) => new HeldChildren(node, children),
  childrenOfOriginal,
};
