import { defineElement } from '../../src/element/define-element.js';
import { ProgressBar } from './progress-bar.js';

defineElement('progress-bar', ProgressBar);
