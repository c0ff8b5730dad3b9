interface Lock {
  page: Document;
  sheet: CSSStyleSheet;
}

/** Each holder's lock. The holders in one document share theirs. */
const locks = /* @__PURE__ */ new Map<Element, Lock>();

function createLock(view: Window & typeof globalThis): Lock {
  const page = view.document;
  const { documentElement, body } = page;
  const { overflow, scrollbarGutter } = view.getComputedStyle(documentElement);
  // Where the viewport takes its overflow from the body, a lock on the root would make the body scroll instead.
  const scroller =
    overflow === 'visible' && view.getComputedStyle(body).overflow !== overflow ? 'body' : 'html';
  const losesScrollbar = view.innerWidth > documentElement.clientWidth && scrollbarGutter === 'auto';
  const sheet = new view.CSSStyleSheet();
  sheet.insertRule(`${scroller}{overflow:hidden!important}`);
  if (losesScrollbar) sheet.insertRule('html{scrollbar-gutter:stable}');
  page.adoptedStyleSheets.push(sheet);
  return { page, sheet };
}

/** Keeps the page from scrolling until every holder unlocks it. It uses a style sheet, to leave the markup alone. */
export function lockScroll(holder: Element): void {
  const view = holder.ownerDocument.defaultView;
  if (!view) return;
  locks.set(holder, [...locks.values()].find(({ page }) => page === view.document) ?? createLock(view));
}

export function unlockScroll(holder: Element): void {
  const lock = locks.get(holder);
  locks.delete(holder);
  if (!lock || [...locks.values()].includes(lock)) return;
  const { page, sheet } = lock;
  page.adoptedStyleSheets = page.adoptedStyleSheets.filter((each) => each !== sheet);
}
