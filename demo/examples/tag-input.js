import { observableArray } from 'knockon';
import 'knockon/elements/tag-input';

const guests = observableArray(['Ada', 'Grace']);

document.querySelector('#guests').value = guests;
document.querySelector('#guests-again').value = guests;
