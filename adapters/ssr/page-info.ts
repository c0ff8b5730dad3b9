import { LitElementRenderer, type RenderInfo } from '@lit-labs/ssr';

/** `render(template, { nonce })` hands the nonce on with the rest. */
export type PageInfo = RenderInfo & { nonce?: string };

/** What Lit's renderer starts a page with. */
export function pageInfo(nonce: string | undefined): PageInfo {
  return {
    elementRenderers: [LitElementRenderer],
    customElementInstanceStack: [],
    customElementHostStack: [],
    eventTargetStack: [],
    slotStack: [],
    deferHydration: false,
    nonce,
  };
}
