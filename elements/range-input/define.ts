import { defineElement } from '../../src/element/define-element.js';
import { RangeInput } from './range-input.js';

defineElement('range-input', RangeInput);
