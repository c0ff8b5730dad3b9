import { throwLater } from '../signals/errors.js';
import { createComponents, registerChecked, type Components } from './create-components.js';
import { pendingWork } from './lifecycle/when-ready.js';
import { Part } from './loading/part.js';
import { contextPart } from './tags/context-requests.js';
import { controlHost } from './tags/host.js';
import { implementTag, tags } from './tags/tags.js';
import { lightDom, markup } from './view/view.js';

const OUTLET = 'component-outlet';

/** Defines the outlet's tag, and fetches its class for the first element that is connected. */
function defineOutlet(): void {
  if (customElements.get(OUTLET)) return;
  const outlet = new Part<CustomElementConstructor>(`<${OUTLET}>`);
  outlet.fetchWith(async () => (await import('./outlet.js')).ComponentOutlet);
  const connected = (element: HTMLElement): void => {
    if (outlet.value) return;
    const loading = outlet.load().finally(() => pendingWork.delete(element));
    pendingWork.set(
      element,
      loading.then((loaded) => tags.get(OUTLET)?.implement(loaded), throwLater),
    );
  };
  implementTag(OUTLET, undefined, false, { connected, disconnected: () => undefined });
}

function leanComponents(): Components {
  markup.fetchWith(async () => (await import('./markup/engine.js')).engine);
  contextPart.fetchWith(async () => (await import('./view/context/context.js')).context);
  lightDom.fetchWith(async () => (await import('./view/light/light-dom.js')).lightDomSupport);
  controlHost.fetchWith(async () => (await import('./tags/control-host.js')).ControlHost);
  return createComponents(registerChecked, defineOutlet);
}

/** The registry, which fetches each of its larger parts when a component first needs it. */
export const components = /* @__PURE__ */ leanComponents();
