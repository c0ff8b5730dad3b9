import { defineElement } from '../../src/element/define-element.js';
import { MaskedInput } from './masked-input.js';

defineElement('masked-input', MaskedInput);
