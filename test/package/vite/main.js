import { applyBindings, observable } from 'knockon';
import './lazy-note.js';
import './seat-counter.js';

window.seats = observable(5);
applyBindings({ seats: window.seats }, document.querySelector('main'));
