// What the code from `knockon generate` imports. Published libraries depend on it, so it only ever grows.
import type * as preact from 'preact';
import type {
  AllProps,
  CamelListeners,
  Listeners,
  OtherAttributes,
  Properties,
  TagType,
} from '../shared/tag-types.js';

/**
 * The events that may be written as in `onSort`. Preact 10, whose core has no `createPortal`, would listen for `Sort`
 * unless the browser has an event of that name.
 */
type CamelEvents = 'createPortal' extends keyof typeof preact ? string : keyof HTMLElementEventMap;

/** A prop may also be given one of Preact's signals. */
type OrSignals<Props> = {
  [Name in keyof Props]: Props[Name] | preact.SignalLike<Props[Name]>;
};

/** What JSX may give a tag. */
export type Props<Tag extends TagType> = AllProps<
  Tag,
  preact.HTMLAttributes<Tag['element']>,
  OrSignals<Properties<Tag> & OtherAttributes<Tag>> & Listeners<Tag, 'on'> & CamelListeners<Tag, CamelEvents>
>;
