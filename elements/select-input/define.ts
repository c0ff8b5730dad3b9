import { defineElement } from '../../src/element/define-element.js';
import { SelectInput } from './select-input.js';

defineElement('select-input', SelectInput);
