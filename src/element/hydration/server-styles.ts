/**
 * A method that gives CSS for one element's first HTML, in place of what its updates will do by script. A strict policy
 * blocks a `style` attribute, so the server writes this in a `<style>` with the page's nonce. Hydration removes it.
 */
export const SERVER_STYLES = /* @__PURE__ */ Symbol();
