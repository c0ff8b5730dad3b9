// `passAria` works on nodes, and a server has none. There an element describes its control by ids instead, and
// `knockon/ssr` writes the attributes.

/** A getter that gives a `ControlAria`. A server reads it after `render()`. */
export const CONTROL_ARIA = /* @__PURE__ */ Symbol();

/** The attribute that lists what a server wrote on a control, so that `passAria` knows those attributes for its own. */
export const PASSED_BY_SERVER = 'hydrate-aria';

/** The id of a hidden copy of the text that describes the host, where the control cannot refer to the original. */
export const HOST_DESCRIPTION = 'host-description';

/** What `passAria` takes, with ids in place of the elements. */
export interface ControlAria {
  target: string;
  label?: string;
  fallbackName?: string;
  description?: readonly string[];
  states?: Readonly<Record<string, string | undefined>>;
  defaults?: Readonly<Record<string, string | undefined>>;
  labelable?: boolean;
}
