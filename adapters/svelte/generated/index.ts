// Generated from the manifest by `knockon generate`. Do not edit.
import type {} from 'svelte/elements';
import type { Tags } from '../../shared/generated/tags.js';
import type { Props } from '../runtime.js';

/** What a template may give each tag. */
export type TagProps = { [Name in keyof Tags]: Props<Tags[Name]> };

declare module 'svelte/elements' {
  interface SvelteHTMLElements extends TagProps {}
}
