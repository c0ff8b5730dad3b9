import { throwLater } from '../signals/errors.js';
import { createComponents, registerChecked, type Components } from './create-components.js';
import { transitions } from './lifecycle/missing-parts.js';
import { pendingWork } from './lifecycle/when-ready.js';
import { moduleLoader } from './loading/default-loader.js';
import { Part } from './loading/part.js';
import { contextPart } from './tags/context-requests.js';
import { controlHost } from './tags/host.js';
import { implementTag, tags } from './tags/tags.js';
import { lightDom, markup } from './view/view.js';

const OUTLET = 'component-outlet';

const extras = (): Promise<typeof import('./extras.js')> => import('./extras.js');

/** Defines the outlet's tag, and fetches its class for the first element that is connected. */
function defineOutlet(): void {
  if (customElements.get(OUTLET)) return;
  const outlet = new Part<CustomElementConstructor>(`<${OUTLET}>`);
  outlet.fetchWith(async () => (await extras()).ComponentOutlet);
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
  contextPart.fetchWith(async () => (await extras()).context);
  lightDom.fetchWith(async () => (await extras()).lightDomSupport);
  transitions.fetchWith(async () => (await extras()).transition);
  moduleLoader.fetchWith(async () => (await extras()).requireModule);
  controlHost.fetchWith(async () => (await import('./tags/control-host.js')).ControlHost);
  return createComponents(registerChecked, defineOutlet);
}

/** The registry, which fetches each of its larger parts when a component first needs it. */
export const components = /* @__PURE__ */ leanComponents();
