import { throwLater } from '../signals/errors.js';
import { options } from '../signals/options.js';
import { isElementClass } from './config.js';
import { detailsOf } from './definition.js';
import { loadedDefinition } from './loading.js';
import { Mount } from './mount.js';
import { findMount } from './mounts.js';
import { registrations } from './registrations.js';
import type { TagListener } from './tag.js';

declare module '../signals/options.js' {
  interface Options {
    /** With false, no component starts before `applyBindings` reaches it. */
    autoStart?: boolean;
  }
}

const due = /* @__PURE__ */ new Set<Mount>();

function startDue(): void {
  const mounts = [...due];
  due.clear();
  for (const mount of mounts) {
    if (mount.status !== 'due') continue;
    const name = (mount.node as Element).localName;
    try {
      if (options.autoStart === false || !registrations.has(name)) mount.status = 'waiting';
      else mount.show({ name, params: {} });
    } catch (error) {
      throwLater(error);
    }
  }
}

function queue(mount: Mount): void {
  mount.status = 'due';
  if (due.size === 0) {
    // The parser connects an element before its children, and gives no sign when it has read them.
    if (document.readyState === 'loading')
      document.addEventListener('DOMContentLoaded', startDue, { once: true });
    else queueMicrotask(startDue);
  }
  due.add(mount);
}

/** An element class looks after itself. */
function needsMount(name: string): boolean {
  const definition = loadedDefinition(name);
  if (definition) return !detailsOf(definition).elementClass;
  return registrations.has(name) && !isElementClass(registrations.get(name));
}

/** Starts and ends components as their elements come and go. */
export const autoStart: TagListener = {
  connected(element) {
    const mount = findMount(element);
    if (!mount?.resume() && needsMount(element.localName)) queue(mount ?? new Mount(element));
  },

  disconnected(element) {
    findMount(element)?.suspend();
  },
};
