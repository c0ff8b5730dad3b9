import { defineElement } from '../../src/element/define-element.js';
import { ListGroup } from './list-group.js';

defineElement('list-group', ListGroup);
