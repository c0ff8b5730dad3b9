import { detached } from '../../signals/context.js';
import { raise, reportUnhandled } from '../../signals/errors.js';
import { options } from '../../signals/options.js';
import { blameContext } from '../core/fault-messages.js';
import { hooks } from '../core/hooks.js';
import { pageJQuery } from './jquery.js';
import { ownByNode, peekState } from './node-state.js';

declare module '../../signals/options.js' {
  interface Options {
    /** Listens without jQuery even if the page has it. Handlers then miss what jQuery's `trigger` sends. */
    useOnlyNativeEvents?: boolean;
  }
}

/** The arguments after the event are those given to jQuery's `trigger`. */
export type Listener<Kind = Event> = (event: Kind, ...extra: unknown[]) => unknown;

function call(listener: Listener<never>, target: EventTarget, args: unknown[]): unknown {
  // Read the context first, because the listener may remove its own element.
  const context = peekState(target as Node)?.context;
  try {
    return detached(() => Reflect.apply(listener, target, args));
  } catch (thrown) {
    return reportUnhandled(blameContext(context, thrown), raise);
  }
}

class NativeListener {
  constructor(
    private readonly target: EventTarget,
    private readonly type: string,
    private readonly listener: Listener<never>,
  ) {
    target.addEventListener(type, this);
  }

  handleEvent(event: Event): void {
    call(this.listener, this.target, [event]);
  }

  dispose(): void {
    this.target.removeEventListener(this.type, this);
  }
}

/** Listens until `target` is cleaned. On a page with jQuery it listens through that, and gets jQuery's events. */
export function addListener<Kind = Event>(target: EventTarget, type: string, listener: Listener<Kind>): void {
  const jQuery = options.useOnlyNativeEvents ? undefined : pageJQuery();
  if (!jQuery) {
    ownByNode(target as Node, new NativeListener(target, type, listener));
    return;
  }
  const handler = (...args: unknown[]): unknown => call(listener, target, args);
  jQuery(target).on(type, handler);
  ownByNode(target as Node, { dispose: () => jQuery(target).off(type, handler) });
}

/** Listens for a binding, by whatever `ko.utils.registerEventHandler` is now. */
export function listen<Kind = Event>(target: EventTarget, type: string, listener: Listener<Kind>): void {
  (hooks.replaced?.registerEventHandler ?? addListener)(target, type, listener);
}
