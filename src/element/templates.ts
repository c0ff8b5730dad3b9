// Not `export … from 'lit'`, which the build would move into the entry point. Lit has side effects, so a bundler
// would then bring it along for any import from `knockon`, even that of `observable`.
import { css as litCss, html as litHtml, nothing as litNothing, svg as litSvg } from 'lit';

/** Lit's tag for styles. */
export const css: typeof litCss = litCss;

/** Lit's tag for markup. */
export const html: typeof litHtml = litHtml;

/** Lit's tag for markup inside an `<svg>`. */
export const svg: typeof litSvg = litSvg;

/** Lit's value that renders no content, or removes an attribute. */
export const nothing: typeof litNothing = litNothing;
