import { defineElement } from '../../src/element/define-element.js';
import { LikeWidget } from './like-widget.js';

defineElement('like-widget', LikeWidget);
