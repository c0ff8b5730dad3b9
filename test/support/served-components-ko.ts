// `knockon/ko` defines `<component-outlet>` as it loads, so the components have to come in the same task.
import ko from '../../src/ko/index.js';
import { define } from './served-components.js';

export const { components } = ko;
define(components);
