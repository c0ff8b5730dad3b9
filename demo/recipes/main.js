import './cascade.js';
import './courses.js';
import './json-form.js';
import './products.js';
import './recipe-source.js';
import './tooltip.js';
