import type { ComponentConfig } from '../definition/config.js';

/** What has been registered, as it was given. */
export const registrations = /* @__PURE__ */ new Map<string, ComponentConfig | CustomElementConstructor>();
