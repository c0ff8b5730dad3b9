// Generated from the manifest by `knockon generate`. Do not edit.
/** @ts-ignore Only Solid 2 has this module. */
import type { JSX as Solid2 } from '@solidjs/web/jsx-runtime';
/** @ts-ignore Only Solid 1 has this module. */
import type { JSX as Solid1 } from 'solid-js/jsx-runtime';
import type { Tags } from '../../shared/generated/tags.js';
import type { Solid1Tag, Solid2Tag } from '../runtime.js';

type Solid1Tags = {
  [Name in keyof Tags]: Solid1Tag<Tags[Name], Solid1.HTMLAttributes<Tags[Name]['element']>>;
};

type Solid2Tags = {
  [Name in keyof Tags]: Solid2Tag<Tags[Name], Solid2.HTMLAttributes<Tags[Name]['element']>>;
};

/** @ts-ignore Only Solid 1 has this module. */
declare module 'solid-js/jsx-runtime' {
  namespace JSX {
    interface IntrinsicElements extends Solid1Tags {}
  }
}

/** @ts-ignore Only Solid 2 has this module. */
declare module '@solidjs/web/jsx-runtime' {
  namespace JSX {
    interface IntrinsicElements extends Solid2Tags {}
  }
}
