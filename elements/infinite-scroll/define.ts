import { defineElement } from '../../src/element/define-element.js';
import { InfiniteScroll } from './infinite-scroll.js';

defineElement('infinite-scroll', InfiniteScroll);
