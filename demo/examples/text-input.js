import { observable } from 'knockon';
import 'knockon/elements/text-input';

const name = observable('Workshop');

document.querySelector('#name').value = name;
document.querySelector('#name-again').value = name;
