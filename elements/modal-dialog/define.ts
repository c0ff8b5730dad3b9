import { defineElement } from '../../src/element/define-element.js';
import { ModalDialog } from './modal-dialog.js';

defineElement('modal-dialog', ModalDialog);
