import { defineElement } from '../../src/element/define-element.js';
import { ToastStack } from './toast-stack.js';

defineElement('toast-stack', ToastStack);
