import { defineElement } from '../../src/element/define-element.js';
import { SwitchInput } from './switch-input.js';

defineElement('switch-input', SwitchInput);
