import './recipe-source.js';
import './rich-text.js';
