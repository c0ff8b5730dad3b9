import { defineElement } from '../../src/element/define-element.js';
import { NumberInput } from './number-input.js';

defineElement('number-input', NumberInput);
