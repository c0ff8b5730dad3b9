// The address is `#/page?query`. Links are plain links, so Back, reloading and new tabs need no code.
import { observable } from 'knockon';

function parse() {
  const [, page, search] = /^#?\/?([^?]*)(.*)/.exec(location.hash);
  return { page, query: Object.fromEntries(new URLSearchParams(search)) };
}

export const route = observable(parse());
addEventListener('hashchange', () => route(parse()));

export function link(page, query = {}) {
  const search = String(new URLSearchParams(Object.entries(query).filter(([, value]) => value)));
  return `#/${page}${search && `?${search}`}`;
}

/** Keeps a page's state in its address, without a step in the history. */
export function remember(page, query) {
  if (route.peek().page === page) history.replaceState(null, '', link(page, query));
}
