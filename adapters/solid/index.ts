/* eslint-disable @typescript-eslint/ban-ts-comment, @typescript-eslint/no-namespace, @typescript-eslint/no-empty-object-type
   -- An application has the JSX namespace of only one version of Solid, and this merges with whichever that is. */

/** @ts-ignore Only Solid 2 has this module. */
import type { JSX as Solid2 } from '@solidjs/web/jsx-runtime';
/** @ts-ignore Only Solid 1 has this module. */
import type { JSX as Solid1 } from 'solid-js/jsx-runtime';
import type { Tags } from '../shared/generated/tags.js';
import type { AllProps } from '../shared/tag-types.js';
import type { Solid1Props, Solid2Props } from './props.js';

type Solid1Tags = {
  [Name in keyof Tags]: AllProps<
    Tags[Name],
    Solid1.HTMLAttributes<Tags[Name]['element']>,
    Solid1Props<Tags[Name]>
  >;
};

type Solid2Tags = {
  [Name in keyof Tags]: AllProps<
    Tags[Name],
    Solid2.HTMLAttributes<Tags[Name]['element']>,
    Solid2Props<Tags[Name]>
  >;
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
