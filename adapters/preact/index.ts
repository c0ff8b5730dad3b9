import type * as preact from 'preact';
import type { Tags } from '../shared/generated/tags.js';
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

type Props<Tag extends TagType> = AllProps<
  Tag,
  preact.HTMLAttributes<Tag['element']>,
  OrSignals<Properties<Tag> & OtherAttributes<Tag>> & Listeners<Tag, 'on'> & CamelListeners<Tag, CamelEvents>
>;

/** What JSX may give each tag. */
export type TagProps = { [Name in keyof Tags]: Props<Tags[Name]> };

declare module 'preact' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- Preact declares it as one.
  namespace JSX {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It merges with Preact's.
    interface IntrinsicElements extends TagProps {}
  }
}
