type Memo = (...args: never[]) => unknown;

const memos = new Map<string, Memo>();
let count = 0;

/** Lets an engine that makes text leave work for when that text has become nodes. */
export const memoization = {
  /** Returns the markup of a comment that stands for `callback`. */
  memoize(callback: Memo): string {
    if (typeof callback !== 'function')
      throw new Error('You can only pass a function to ko.memoization.memoize()');
    count++;
    memos.set(String(count), callback);
    return `<!--[ko_memo:${count}]-->`;
  },

  /** Calls a memo, which can be done once. */
  unmemoize(id: string, args?: unknown[] | null): true {
    const callback = memos.get(id);
    if (!callback)
      throw new Error(`Couldn't find any memo with ID ${id}. Perhaps it's already been unmemoized.`);
    memos.delete(id);
    Reflect.apply(callback, null, args ?? []);
    return true;
  },

  /** Calls each memo in `root` with its comment and `args`, and removes the comment. */
  unmemoizeDomNodeAndDescendants(root: Node, args?: unknown[]): void {
    const found: [Comment, string][] = [];
    const iterator = document.createNodeIterator(root, NodeFilter.SHOW_COMMENT);
    for (let node = iterator.nextNode(); node; node = iterator.nextNode()) {
      const comment = node as Comment;
      const id = memoization.parseMemoText(comment.data);
      if (id) found.push([comment, id]);
    }
    for (const [comment, id] of found) {
      memoization.unmemoize(id, [comment, ...(args ?? [])]);
      comment.data = '';
      comment.remove();
    }
  },

  /** The id in the text of a memo's comment. */
  parseMemoText(text: string): string | null {
    return /^\[ko_memo:(.*)\]$/.exec(text)?.[1] ?? null;
  },
};
