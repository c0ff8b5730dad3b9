import { LateParent } from '../../bindings/core/late-parent.js';
import { DEFERRED, dropInertRoot } from '../../element/hydration/server-root.js';
import { isHeld, waitWhile } from '../../element/hydration/waiting.js';
import { nameError } from '../../signals/error-names.js';
import { throwLater } from '../../signals/errors.js';
import { options } from '../../signals/options.js';
import { isElementClass } from '../definition/config.js';
import { detailsOf } from '../definition/definition.js';
import { loadedDefinition } from '../loading/loading.js';
import { registrations } from '../loading/registrations.js';
import { attributeParams } from '../params/attribute-expressions.js';
import type { LitScans } from '../params/written-params.js';
import type { TagListener } from '../tags/tag.js';
import { markup } from '../view/view.js';
import { Mount } from './mount.js';
import { ownParams } from './own-params.js';
import { obstacleTo, type BlockScans } from './unbound-markup.js';

declare module '../../signals/options.js' {
  interface Options {
    /** With false, no component starts before `applyBindings` reaches it. */
    autoStart?: boolean;
  }
}

/** What the components that start together have found out about the markup around them. */
interface Scans {
  blocks: BlockScans;
  lit: LitScans;
}

const due = /* @__PURE__ */ new Set<Mount>();

/** A bare tag is deferred too, because whatever has rendered it on a server has yet to hydrate its children. */
const isHeldBack = (element: Element): boolean => element.hasAttribute(DEFERRED) || isHeld(element);

function tryToStart(mount: Mount, scans: Scans): void {
  const element = mount.node as Element;
  const name = element.localName;
  mount.status = 'waiting';
  if (options.autoStart === false || !registrations.has(name)) return;
  if (isHeldBack(element)) {
    mount.status = 'due';
    void waitWhile(element, isHeldBack).then(() => mount.status === 'due' && queue(mount));
    return;
  }
  dropInertRoot(element);
  const obstacle = obstacleTo(element, scans.blocks);
  if (obstacle instanceof Mount) {
    if (obstacle.busy) mount.status = 'due';
    const { status } = mount;
    void obstacle.changed().then(() => {
      if (mount.status === status) queue(mount);
    });
  }
  if (obstacle) return;
  if (!markup.value && (element.getAttribute('params') || attributeParams(element, name))) {
    mount.status = 'due';
    markup.load().then(
      () => mount.status === 'due' && queue(mount),
      (error: unknown) => fail(mount, error),
    );
    return;
  }
  const params = ownParams(element, name, scans.lit);
  if (params) mount.show({ name, params, outer: new LateParent() });
}

function fail(mount: Mount, error: unknown): void {
  mount.error = nameError(error, 'component', (mount.node as Element).localName);
  mount.status = 'failed';
  throwLater(mount.error);
}

function startDue(): void {
  const mounts = [...due];
  const scans: Scans = { blocks: new Map(), lit: new Map() };
  due.clear();
  for (const mount of mounts) {
    try {
      if (mount.status === 'due') tryToStart(mount, scans);
    } catch (error) {
      fail(mount, error);
    }
  }
}

function queue(mount: Mount): void {
  mount.status = 'due';
  if (due.size === 0) {
    // The parser connects an element before its children, and gives no sign when it has read them.
    if (document.readyState === 'loading')
      document.addEventListener('DOMContentLoaded', startDue, { once: true });
    // A promise, because a test's fake clock may take over `queueMicrotask` and never make the call.
    else void Promise.resolve().then(startDue);
  }
  due.add(mount);
}

/** An element class looks after itself, unless it has params to be given. */
function needsMount(element: Element): boolean {
  const config = registrations.get(element.localName);
  const definition = loadedDefinition(element.localName);
  const isClass = isElementClass(config) || (definition && detailsOf(definition).elementClass);
  return !!config && (!isClass || element.hasAttribute('params'));
}

/** Starts and ends components as their elements come and go. */
export const autoStart: TagListener = {
  connected(element) {
    const mount = Mount.at(element);
    if (!mount?.resume() && needsMount(element)) queue(mount ?? new Mount(element));
  },

  disconnected(element) {
    Mount.at(element)?.suspend();
  },
};
