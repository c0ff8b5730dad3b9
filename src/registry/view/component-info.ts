import type { ComponentInfo } from '../definition/config.js';

export function createInfo(element: Node, templateNodes: Node[]): ComponentInfo {
  return { element, templateNodes };
}
