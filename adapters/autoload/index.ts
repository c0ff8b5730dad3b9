// Defines each shipped tag when it first appears on the page.
import './generated/index.js';
