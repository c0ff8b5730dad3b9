const holders = /* @__PURE__ */ new Set<unknown>();
let sheet: CSSStyleSheet | undefined;

/** Keeps the page from scrolling until every holder unlocks it. It uses a style sheet, to leave the markup alone. */
export function lockScroll(holder: unknown): void {
  holders.add(holder);
  if (sheet) return;

  const { documentElement, body } = document;
  const { overflow, scrollbarGutter } = getComputedStyle(documentElement);
  // Where the viewport takes its overflow from the body, a lock on the root would make the body scroll instead.
  const scroller = overflow === 'visible' && getComputedStyle(body).overflow !== overflow ? 'body' : 'html';
  const losesScrollbar = innerWidth > documentElement.clientWidth && scrollbarGutter === 'auto';
  sheet = new CSSStyleSheet();
  sheet.insertRule(`${scroller}{overflow:hidden!important}`);
  if (losesScrollbar) sheet.insertRule('html{scrollbar-gutter:stable}');
  document.adoptedStyleSheets.push(sheet);
}

export function unlockScroll(holder: unknown): void {
  const wasHolder = holders.delete(holder);
  if (!wasHolder || holders.size > 0) return;
  document.adoptedStyleSheets = document.adoptedStyleSheets.filter((each) => each !== sheet);
  sheet = undefined;
}
