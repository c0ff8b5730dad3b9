// A server writes the view of an outlet at the end of its shadow root, where the outlet finds it as it hydrates.
import { html, unsafeStatic } from 'lit/static-html.js';
import { RECEIVE_PARAMS } from '../../../src/bindings/apply/properties.js';
import { SERVED_VIEW, type ComponentOutlet } from '../../../src/registry/outlet.js';
import { tags } from '../../../src/registry/tags/tags.js';
import type { PageInfo } from '../page-info.js';
import { prepare } from '../prepare.js';
import { renderContent } from '../render-content.js';
import { litDefinition } from './definitions.js';
import { reportFault } from './faults.js';
import { paramsOn } from './start.js';

/** Gives the outlet the params that are written on it, and says whether a server can know what it is to show. */
export function takeParams(outlet: ComponentOutlet): boolean {
  if (outlet.closest('[data-bind]')) return false;
  try {
    if (outlet.getAttribute('params')) outlet[RECEIVE_PARAMS](paramsOn(outlet, ''));
    return true;
  } catch (error) {
    reportFault(outlet.localName, error);
    return false;
  }
}

export function renderView({ name, params }: ComponentOutlet, info: PageInfo): string {
  // The name goes into markup, so it has to be that of a registered tag.
  if (!name || !tags.has(name) || !litDefinition(name)) return '';
  const tag = unsafeStatic(name);
  // eslint-disable-next-line lit/binding-positions, lit/no-invalid-html -- a static template may bind a tag
  const view = renderContent(prepare(html`<${tag} .params=${params ?? {}}></${tag}>`), info);
  return `<div ${SERVED_VIEW}>${view}</div>`;
}
