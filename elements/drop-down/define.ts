import { defineElement } from '../../src/element/define-element.js';
import { DropDown } from './drop-down.js';

defineElement('drop-down', DropDown);
