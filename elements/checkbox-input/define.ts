import { defineElement } from '../../src/element/define-element.js';
import { CheckboxInput } from './checkbox-input.js';

defineElement('checkbox-input', CheckboxInput);
