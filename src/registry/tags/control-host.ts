import { ComponentControl } from './control/component-control.js';
import { hosting } from './hosting.js';

/** The element of a component with `formAssociated` and a `value` prop. */
export const ControlHost = /* @__PURE__ */ hosting(ComponentControl);
