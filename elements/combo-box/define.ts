import { defineElement } from '../../src/element/define-element.js';
import { ComboBox } from './combo-box.js';

defineElement('combo-box', ComboBox);
