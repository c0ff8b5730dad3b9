import { defineElement } from '../../src/element/define-element.js';
import { RadioGroup } from './radio-group.js';

defineElement('radio-group', RadioGroup);
