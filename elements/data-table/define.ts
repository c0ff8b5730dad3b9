import { defineElement } from '../../src/element/define-element.js';
import { DataTable } from './data-table.js';

defineElement('data-table', DataTable);
