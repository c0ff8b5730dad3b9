// What the code from `knockon generate` imports. Published libraries depend on it, so it only ever grows.
import type { HTMLAttributes } from 'svelte/elements';
import type { AllProps, Listeners, OtherAttributes, Properties, TagType } from '../shared/tag-types.js';

/** What a template may give a tag. */
export type Props<Tag extends TagType> = AllProps<
  Tag,
  HTMLAttributes<Tag['element']>,
  Properties<Tag> & OtherAttributes<Tag> & Listeners<Tag, 'on'> & Listeners<Tag, 'on:'>
>;
