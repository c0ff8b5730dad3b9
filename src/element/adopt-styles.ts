// A constructed style sheet belongs to one document: any other refuses it, and a shadow root that moves there loses it.
// So each further document gets copies. They are constructed too, because a strict CSP would block a `<style>`.
import type { CSSResultOrNative } from 'lit';

const copiesByDocument = /* @__PURE__ */ new WeakMap<Document, WeakMap<CSSResultOrNative, CSSStyleSheet>>();
const originals = /* @__PURE__ */ new WeakMap<CSSResultOrNative, CSSResultOrNative>();

function copyFor(view: typeof window, style: CSSResultOrNative): CSSStyleSheet {
  const isSheet = 'cssRules' in style;
  const copy = new view.CSSStyleSheet({
    baseURL: document.baseURI,
    media: isSheet ? style.media.mediaText : '',
  });
  copy.replaceSync(isSheet ? Array.from(style.cssRules, (rule) => rule.cssText).join('\n') : style.cssText);
  originals.set(copy, style);
  return copy;
}

/** The sheet that stands for `given` in the document of `view`. */
function sheetFor(view: typeof window, given: CSSResultOrNative): CSSStyleSheet {
  const style = originals.get(given) ?? given;
  if (!('cssRules' in style) && view === window) return style.styleSheet as CSSStyleSheet;
  if (style instanceof view.CSSStyleSheet) return style;
  const copies = copiesByDocument.get(view.document) ?? new WeakMap<CSSResultOrNative, CSSStyleSheet>();
  copiesByDocument.set(view.document, copies);
  if (!copies.has(style)) copies.set(style, copyFor(view, style));
  return copies.get(style) as CSSStyleSheet;
}

/** Adds to `root` those of `styles` that it lacks, in whichever document it is. One with no window shows nothing. */
export function adoptStyles(root: Document | ShadowRoot, styles: readonly CSSResultOrNative[]): void {
  const view = (root.ownerDocument ?? root).defaultView;
  if (!view) return;
  const present = root.adoptedStyleSheets;
  const wanted = styles.map((style) => sheetFor(view, style));
  if (wanted.every((sheet) => present.includes(sheet))) return;
  root.adoptedStyleSheets = [...new Set([...present.map((sheet) => sheetFor(view, sheet)), ...wanted])];
}
