// Generated from the manifest by `knockon generate`. Do not edit.
import type {} from 'preact';
import type { Props } from '../runtime.js';
import type { Tags } from '../../shared/generated/tags.js';

/** What JSX may give each tag. */
export type TagProps = { [Name in keyof Tags]: Props<Tags[Name]> };

declare module 'preact' {
  namespace JSX {
    interface IntrinsicElements extends TagProps {}
  }
}
