/**
 * The attribute of the Web Components community's protocol that keeps an element from hydrating. On a server its
 * value also says which of the render's properties are the element's.
 */
export const DEFERRED = 'defer-hydration';
