// Generated from the manifest by `knockon generate`. Do not edit.
// Through a module of the library's own, an application gets this without depending on Knockon itself.
export { KnockonCell } from '../runtime.js';
