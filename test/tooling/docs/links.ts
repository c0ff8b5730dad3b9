import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { root } from '../../../scripts/project.mjs';

function relativeLinks(pages) {
  return pages.flatMap(({ path, links }) =>
    links
      .filter(({ url }) => !/^([a-z]+:|\/\/)/i.test(url))
      .map(({ url, line }) => {
        const [file, anchor] = url.split('#').map(decodeURIComponent);
        return { place: `${path}:${line}`, path, anchor, target: file ? posix.join(path, '..', file) : path };
      }),
  );
}

export function brokenLinks(pages) {
  return relativeLinks(pages).flatMap(({ place, target, anchor }) => {
    const page = pages.find(({ path }) => path === target);
    if (page)
      return !anchor || page.anchors.has(anchor) ? [] : `${place}: ${target} has no heading #${anchor}`;
    return !target.startsWith('../') && existsSync(join(root, target))
      ? []
      : `${place}: there is no ${target}`;
  });
}

/** The pages that the first does not link to. */
export function unlistedPages([index, ...pages]) {
  const listed = new Set(relativeLinks([index]).map(({ target }) => target));
  return pages.map(({ path }) => path).filter((path) => !listed.has(path));
}
