import { defineElement } from '../../src/element/define-element.js';
import { TabGroup } from './tab-group.js';

defineElement('tab-group', TabGroup);
