import { defineElement } from '../../src/element/define-element.js';
import { FileDrop } from './file-drop.js';

defineElement('file-drop', FileDrop);
