// Replaces a component while its page runs. Only the development build has this.
import type { ReactiveElement } from 'lit';
import { cellOf, cellsOf } from '../../element/cell.js';
import { knockonOptionsOf } from '../../element/declaration.js';
import { throwLater } from '../../signals/errors.js';
import { detailsOf, type ComponentDefinition } from '../definition/definition.js';
import { loadDefinition, loadedDefinition, reportOnce } from '../loading/loading.js';
import { registrations } from '../loading/registrations.js';
import { hostClassFor } from '../tags/host.js';
import { isHost, type Host } from '../tags/hosting.js';
import { tags } from '../tags/tags.js';
import { dropStyle } from '../view/styles.js';
import { Mount } from './mount.js';

type HostClass = typeof ReactiveElement & CustomElementConstructor;

/** The definition that is on show, for each component whose replacement has yet to load or has failed. */
const outdated = /* @__PURE__ */ new Map<string, ComponentDefinition | undefined>();
/** Follows the attributes that an element's tag was not defined with. */
const attributeObservers = /* @__PURE__ */ new WeakMap<Element, MutationObserver>();

/** Whether a component is being registered again because Vite has run its edited file a second time. */
export function isHotUpdate(name: string): boolean {
  if (!(registrations.has(name) || outdated.has(name)) || typeof document === 'undefined') return false;
  return document.readyState === 'complete' && !!document.querySelector('script[src$="/@vite/client"]');
}

/** What each prop has been given: its link, or else a value other than its default. */
function givenProps(host: Host): [PropertyKey, unknown][] {
  return [...(host.constructor as HostClass).elementProperties].flatMap(([name, options]) => {
    const cell = cellsOf(host)?.get(name);
    const value: unknown = cell?.source ?? Reflect.get(host, name);
    const isDefault = value === knockonOptionsOf(options).default || value === cell?.fallback;
    return isDefault ? [] : [[name, value]];
  });
}

/** Makes an element that exists an instance of `Next`, with the props that it has been given. */
function changeClass(host: Host, Next: HostClass): void {
  const given = givenProps(host);
  const known = (host.constructor as HostClass).observedAttributes;
  const attributeFilter = Next.observedAttributes;
  cellsOf(host)?.forEach((cell) => cell.link(undefined));
  cellsOf(host)?.clear();
  Object.setPrototypeOf(host, Next.prototype);
  for (const name of Next.elementProperties.keys()) {
    if (name in host.signals) continue;
    Object.defineProperty(host.signals, name, { enumerable: true, get: () => cellOf(host, name).signal });
  }
  const read = (name: string): void => host.attributeChangedCallback(name, null, host.getAttribute(name));
  for (const name of attributeFilter) if (host.hasAttribute(name)) read(name);
  for (const [name, value] of given) if (Next.elementProperties.has(name)) Reflect.set(host, name, value);

  const added = attributeFilter.filter((name) => !known.includes(name));
  if (added.length === 0) return;
  const observer =
    attributeObservers.get(host) ??
    new MutationObserver((records) => records.forEach(({ attributeName }) => read(attributeName as string)));
  attributeObservers.set(host, observer);
  observer.observe(host, { attributeFilter });
}

/** Where the components' style may be: in their shadow roots, in that of a box made for them, or around them. */
function styledRoots(mounts: Mount[]): Set<Document | ShadowRoot> {
  const roots = mounts.flatMap(({ node }) => {
    const box = node.nodeType === Node.COMMENT_NODE ? node.nextSibling : node.firstChild;
    const shadowRoots = [node, box].flatMap((each) => (each as Element | null)?.shadowRoot ?? []);
    return [...shadowRoots, node.getRootNode() as Document | ShadowRoot];
  });
  return new Set([document, ...roots]);
}

function restartAll(name: string, definition: ComponentDefinition): void {
  const old = outdated.get(name);
  outdated.delete(name);
  const { config, elementClass } = detailsOf(definition);
  const mounts = [...Mount.within(document)].filter((mount) => mount.name === name);
  const hosts = mounts.map(({ node }) => node).filter((node) => node.nodeName.toLowerCase() === name);
  // An element cannot be given the private fields of another class.
  if (elementClass || (old && detailsOf(old).elementClass)) {
    location.reload();
    return;
  }
  const Next = hostClassFor(name, config) as HostClass | undefined;
  if (Next) {
    tags.get(name)?.implement(Next);
    for (const host of hosts.filter(isHost)) changeClass(host, Next);
  }
  if (old) for (const root of styledRoots(mounts)) dropStyle(detailsOf(old).config, root);
  for (const mount of mounts) {
    try {
      mount.restart();
    } catch (error) {
      throwLater(error);
    }
  }
}

/** Puts a new definition in the place of the old, and starts each running instance again from its props. */
export function replaceRunning(name: string, register: () => void, unregister: (name: string) => void): void {
  if (!outdated.has(name)) outdated.set(name, loadedDefinition(name));
  unregister(name);
  register();
  const isUsed = outdated.get(name) ?? [...Mount.within(document)].some((mount) => mount.name === name);
  // A class that no binding has shown has no mount, and a lazy component that is not in use need not load.
  if (!isUsed && typeof registrations.get(name) !== 'function') outdated.delete(name);
  else loadDefinition(name, (definition) => definition && restartAll(name, definition), reportOnce);
}
