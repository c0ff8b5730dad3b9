import { defineElement } from '../../src/element/define-element.js';
import { ToolTip } from './tool-tip.js';

defineElement('tool-tip', ToolTip);
