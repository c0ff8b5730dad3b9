import { defineElement } from '../../src/element/define-element.js';
import { TextInput } from './text-input.js';

defineElement('text-input', TextInput);
