/** The page and the route that lets it finish are bundled apart, so they meet on the global object. */
export const gate = globalThis as { finishStream?: () => void };
