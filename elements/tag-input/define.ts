import { defineElement } from '../../src/element/define-element.js';
import { TagInput } from './tag-input.js';

defineElement('tag-input', TagInput);
