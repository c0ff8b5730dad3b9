'use client';

import { createContext, createElement, useContext, useMemo, type ReactElement, type ReactNode } from 'react';

/** What a server cannot tell of the page from a wrapper's props. */
export interface PageOptions {
  /** Goes on the `<style>` in each shadow root, for a policy such as `style-src 'nonce-…'`. */
  nonce?: string;
  /** The language of the page, as in `<html lang>`. */
  lang?: string;
}

/** @internal */
export const PageContext = /* @__PURE__ */ createContext<PageOptions>({});

/** Tells the components inside it how to render on a server. It has no effect in a browser. */
export function KnockonProvider(props: PageOptions & { children?: ReactNode }): ReactElement {
  const outer = useContext(PageContext);
  const { nonce = outer.nonce, lang = outer.lang, children } = props;
  const value = useMemo(() => ({ nonce, lang }), [nonce, lang]);
  return createElement(PageContext.Provider, { value }, children);
}
