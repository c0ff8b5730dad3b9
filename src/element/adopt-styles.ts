// A constructed style sheet belongs to one document: any other refuses it, and a shadow root that moves there loses it.
// So each further document gets copies. They are constructed too, because a strict CSP would block a `<style>`.
import { supportsAdoptingStyleSheets, type CSSResultOrNative } from 'lit';

const copiesByDocument = /* @__PURE__ */ new WeakMap<Document, WeakMap<CSSResultOrNative, CSSStyleSheet>>();
const originals = /* @__PURE__ */ new WeakMap<CSSResultOrNative, CSSResultOrNative>();

function textOf(style: CSSResultOrNative): string {
  return 'cssRules' in style ? Array.from(style.cssRules, (rule) => rule.cssText).join('\n') : style.cssText;
}

function copyFor(view: typeof window, style: CSSResultOrNative): CSSStyleSheet {
  const copy = new view.CSSStyleSheet({
    baseURL: document.baseURI,
    media: 'cssRules' in style ? style.media.mediaText : '',
  });
  copy.replaceSync(textOf(style));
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

const styleElements = /* @__PURE__ */ new WeakMap<CSSResultOrNative, HTMLStyleElement>();

/** jsdom adopts no sheets. It computes styles from a document's `<style>` elements, and none from a shadow root's. */
function appendStyles(root: Document | ShadowRoot, styles: readonly CSSResultOrNative[]): void {
  if (root.nodeType !== Node.DOCUMENT_NODE) return;
  const page = root as Document;
  for (const style of styles) {
    const element = styleElements.get(style) ?? page.createElement('style');
    styleElements.set(style, element);
    if (page.contains(element)) continue;
    element.textContent = textOf(style);
    page.head.append(element);
  }
}

/** Takes `styles` out of `root` again. */
export function dropStyles(root: Document | ShadowRoot, styles: readonly CSSResultOrNative[]): void {
  if (!supportsAdoptingStyleSheets) {
    for (const style of styles) styleElements.get(style)?.remove();
    return;
  }
  const sheets = styles.map((style) => ('styleSheet' in style ? style.styleSheet : style));
  root.adoptedStyleSheets = root.adoptedStyleSheets.filter((sheet) => !sheets.includes(sheet));
}

/** Adds to `root` those of `styles` that it lacks, in whichever document it is. One with no window shows nothing. */
export function adoptStyles(root: Document | ShadowRoot, styles: readonly CSSResultOrNative[]): void {
  const view = (root.ownerDocument ?? root).defaultView;
  if (!view) return;
  if (!supportsAdoptingStyleSheets) {
    appendStyles(root, styles);
    return;
  }
  const present = root.adoptedStyleSheets;
  const wanted = styles.map((style) => sheetFor(view, style));
  if (wanted.every((sheet) => present.includes(sheet))) return;
  root.adoptedStyleSheets = [...new Set([...present.map((sheet) => sheetFor(view, sheet)), ...wanted])];
}
