import { KnockonElement } from '../../element/knockon-element.js';
import { hosting } from './hosting.js';

/** The element of a component with `formAssociated` and a `value` prop. */
export const ControlHost = /* @__PURE__ */ hosting(KnockonElement);
