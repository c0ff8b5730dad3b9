import { css } from 'lit';

/** Keeps the host and its surroundings from showing through in the dialog. */
export const hostStyles = css`
  /*
   * A host with a role or a name must not be a node of its own in the accessibility tree. While the dialog is open,
   * the host is inert like the rest of the page.
   */
  :host {
    visibility: hidden;
  }

  /* Firefox does not heed visibility on an element that has no box. */
  :host([role]:not(:state(open), :state(holds-dialog))) {
    display: none;
  }

  /* The dialog may be written inside a menu item or a tooltip, and must not inherit their manner. */
  dialog {
    visibility: visible;
    cursor: auto;
    pointer-events: auto;
    user-select: text;
  }
`;
