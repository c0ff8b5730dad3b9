import { defineElement } from '../../src/element/define-element.js';
import { DateInput } from './date-input.js';

defineElement('date-input', DateInput);
