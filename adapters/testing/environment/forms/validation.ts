import { wrapMethod } from '../patch.js';
import { controlState, isDisabled } from './control-state.js';

function isInvalid(control: HTMLElement): boolean {
  const { willValidate, validity } = controlState(control) ?? (control as HTMLInputElement);
  return willValidate && !isDisabled(control) && !validity.valid;
}

/**
 * The elements report only an `invalid` event that is trusted, and jsdom lets no script make one. So listeners are
 * given a stand-in for each event that is fired here.
 */
const standIns = new WeakMap<Event, Event>();

function asTrusted(event: Event): Event {
  return new Proxy(event, {
    get(target, key): unknown {
      const member: unknown = key === 'isTrusted' || Reflect.get(target, key);
      return typeof member === 'function' && key !== 'constructor' ? member.bind(target) : member;
    },
  });
}

/** Returns false if the event was cancelled. */
function fireInvalid(control: HTMLElement): boolean {
  const event = new Event('invalid', { cancelable: true });
  standIns.set(event, asTrusted(event));
  return control.dispatchEvent(event);
}

const relays = new WeakMap<EventListenerOrEventListenerObject, EventListener>();

function relayTo(listener: EventListenerOrEventListenerObject): EventListener {
  function relay(this: unknown, event: Event): void {
    const given = standIns.get(event) ?? event;
    if (typeof listener === 'function') listener.call(this, given);
    else listener.handleEvent(given);
  }
  if (!relays.has(listener)) relays.set(listener, relay);
  return relays.get(listener) as EventListener;
}

export function installValidation(): void {
  for (const method of ['addEventListener', 'removeEventListener'] as const) {
    wrapMethod(Node.prototype, method, (_node, original, type, listener, ...rest) => {
      const given = type === 'invalid' && listener ? relayTo(listener) : listener;
      Reflect.apply(original, undefined, [type, given, ...rest]);
    });
  }
}

/** Whether all of `controls` are valid. To report is to focus the first one whose problem no listener has handled. */
export function validate(controls: HTMLElement[], reports: boolean): boolean {
  const invalid = controls.filter(isInvalid);
  const unhandled = invalid.filter(fireInvalid).at(0);
  if (reports && unhandled) (controlState(unhandled)?.anchor ?? unhandled).focus();
  return !invalid.length;
}
