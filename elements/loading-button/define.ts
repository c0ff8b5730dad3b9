import { defineElement } from '../../src/element/define-element.js';
import { LoadingButton } from './loading-button.js';

defineElement('loading-button', LoadingButton);
