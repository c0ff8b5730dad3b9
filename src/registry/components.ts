import { defineElement } from '../element/define-element.js';
import { isKnockonClass } from '../element/tag-protocol.js';
import { createComponents, registerChecked, type Components, type Register } from './create-components.js';
import { ComponentOutlet, context, requireModule, transition } from './extras.js';
import { transitions } from './lifecycle/missing-parts.js';
import { moduleLoader } from './loading/default-loader.js';
import { engine } from './markup/engine.js';
import { contextPart } from './tags/context-requests.js';
import { ControlHost } from './tags/control-host.js';
import { controlHost } from './tags/host.js';
import { markup } from './view/view.js';

/** Every copy of Knockon brings the outlet, so it is no fault of the page if another has defined it. */
function defineOutlet(): void {
  const existing = customElements.get('component-outlet');
  if (!existing || !isKnockonClass(existing)) defineElement('component-outlet', ComponentOutlet);
}

/** The registry with all of its parts at hand, so that no component has to wait for one. */
export function completeComponents(register: Register): Components {
  markup.value = engine;
  contextPart.value = context;
  transitions.value = transition;
  moduleLoader.value = requireModule;
  controlHost.value = ControlHost;
  return createComponents(register, defineOutlet);
}

export const components = /* @__PURE__ */ completeComponents(registerChecked);
