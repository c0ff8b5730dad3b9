// Rules that hold only until a field from a server hydrates. They are text, for `SERVER_STYLES`.
import { danger } from '../styles/tokens.js';

/** Shows a label or a hint that may be slotted, where the server cannot tell. An empty one takes no room. */
export const UNSEEN_SLOTS = `
  #label[hidden], #hint[hidden] { display: block !important; margin-block: 0; }
  #label[hidden]::after { content: none; }
  label#label[hidden] ::slotted(*) { display: block; margin-bottom: 0.375em; }
  #label[hidden][data-required] ::slotted(*)::after { content: ' *' / ''; color: ${danger.cssText}; }
  label#label ~ #hint[hidden] ::slotted(*) { display: block; margin-top: 0.375em; }`;

/** A toggle's label takes clicks by script. Until then the checkbox is stretched over it, under any link. */
export const CLICKABLE_ROW = `
  .row, ::slotted(:is(a, button)) { position: relative; }
  input::before { content: ''; position: absolute; inset: 0; }`;
