import type { Postbox } from '../model/postbox/postbox.js';
import { installPostbox } from '../model/postbox/topic-methods.js';

export type { LatestMessage, Postbox, Topics } from '../model/postbox/postbox.js';
// Keeps the types of the observables' methods in the emitted declarations.
export type {} from '../model/postbox/topic-methods.js';

/** Carries messages between parts of an application that do not know each other. */
export const postbox: Postbox = installPostbox();
