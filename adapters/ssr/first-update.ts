// An element's one update on a server.
import { LitElementRenderer } from '@lit-labs/ssr';
import type { LitElement, PropertyValues } from 'lit';
import { SERVER_STYLES } from '../../src/element/hydration/server-styles.js';
import { hideChildren, showChildren } from '../../src/element/hydration/unseen-children.js';
import { KnockonElement, reflectDefaults } from '../../src/element/knockon-element.js';
import { prepare, type Prepared } from './prepare.js';
import { emptyRootOf, placeOf } from './server-element.js';
import { writeStandIns } from './stand-ins.js';

export interface Update {
  content: Prepared;
  /** Whether the element renders into itself. */
  isLight?: boolean;
  /** The CSS that this one element needs until it hydrates. */
  styles?: string;
  /** Whether it asked for children that it could not be shown. */
  missedChildren?: boolean;
}

/** The protected members that an update calls. */
interface Updating {
  renderRoot: unknown;
  createRenderRoot(): unknown;
  performUpdate(): void;
  shouldUpdate(changed: PropertyValues): boolean;
  render(): unknown;
  [SERVER_STYLES]?(): string;
}

const opened = (element: LitElement): Updating => element as unknown as Updating;

function rendersIntoItself(element: KnockonElement): boolean {
  if (opened(element).createRenderRoot === opened(KnockonElement.prototype).createRenderRoot) return false;
  try {
    return opened(element).createRenderRoot() === element;
  } catch {
    // It does something to its root that takes a DOM. That is no mistake, as this method is meant for a browser.
    return false;
  }
}

export function isDisabled(element: LitElement): boolean {
  return !!LitElementRenderer.renderOptions.map((get) => get(element)).find(Boolean)?.disableSsr;
}

function render(element: KnockonElement, isLight: boolean): Update {
  const content = prepare(opened(element).render());
  const styles = opened(element)[SERVER_STYLES]?.();
  writeStandIns(element, KnockonElement.prototype.attachInternals.call(element));
  return { content, isLight, styles, missedChildren: showChildren(element) };
}

/**
 * Updates `element`, unless it is to render only in a browser. `updateAsLit` calls `willUpdate` and reflects the
 * properties. The element renders before its attributes are written, as it may set some and its states.
 */
export function firstUpdate(element: KnockonElement, updateAsLit: () => void): Update | undefined {
  const where = placeOf(element);
  const isLight = rendersIntoItself(element);
  if (isLight && !where?.takesContent) return undefined;
  if (!where || where.hasAllChildren === false) hideChildren(element);

  // A real update is begun, so that `changed` holds what it will in a browser, and ended before it touches the DOM.
  const host = opened(element);
  const { shouldUpdate } = host;
  let update: Update | undefined;
  host.renderRoot = isLight ? element : emptyRootOf(element);
  host.shouldUpdate = (changed): boolean => {
    if (!shouldUpdate.call(host, changed)) return false;
    reflectDefaults(element);
    updateAsLit();
    update = render(element, isLight);
    return false;
  };
  opened(KnockonElement.prototype).performUpdate.call(host);
  return update;
}

/** The same for a plain Lit element in markup that we render. It has had its update, and only renders. */
export function plainUpdate(element: LitElement): Update {
  return { content: prepare(opened(element).render()) };
}
