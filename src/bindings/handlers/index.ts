import { builtIn, type AnyHandler, type BindingHandler } from '../core/handler.js';
import { attr } from './attr.js';
import { component } from './component.js';
import { ifHandler, ifnot, withHandler } from './conditional.js';
import { classHandler, css } from './css.js';
import { click, event, submit } from './event.js';
import { foreach } from './foreach.js';
import { formHandlers } from './form/index.js';
import { html } from './html.js';
import { prop } from './prop.js';
import { letHandler, using } from './scoping.js';
import { style } from './style.js';
import { template } from './template.js';
import { text } from './text.js';
import { hidden, visible } from './visible.js';

/** The handlers by name. Augment it to give one of your own a type. */
export interface BindingHandlers {
  [name: string]: BindingHandler;
}

function createHandlers(): BindingHandlers {
  const handlers: Record<string, AnyHandler> = {
    ...{ attr, class: classHandler, css, hidden, html, prop, style, text, visible },
    ...{ component, foreach, if: ifHandler, ifnot, let: letHandler, template, using, with: withHandler },
    ...{ click, event, submit },
    ...formHandlers,
  };
  for (const { init, update } of Object.values(handlers)) {
    if (init) builtIn.add(init);
    if (update) builtIn.add(update);
  }
  return handlers as BindingHandlers;
}

export const bindingHandlers = /* @__PURE__ */ createHandlers();

export function getBindingHandler(name: string): BindingHandler | undefined {
  return Object.hasOwn(bindingHandlers, name) ? bindingHandlers[name] : undefined;
}
