import type { HTMLAttributes } from 'svelte/elements';
import type { Tags } from '../shared/generated/tags.js';
import type { AllProps, Listeners, OtherAttributes, Properties, TagType } from '../shared/tag-types.js';

type Props<Tag extends TagType> = AllProps<
  Tag,
  HTMLAttributes<Tag['element']>,
  Properties<Tag> & OtherAttributes<Tag> & Listeners<Tag, 'on'> & Listeners<Tag, 'on:'>
>;

/** What a template may give each tag. */
export type TagProps = { [Name in keyof Tags]: Props<Tags[Name]> };

declare module 'svelte/elements' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It merges with Svelte's.
  interface SvelteHTMLElements extends TagProps {}
}
