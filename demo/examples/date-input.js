import { observable } from 'knockon';
import 'knockon/elements/date-input';

const arrival = observable('2027-06-14');

document.querySelector('#arrival').value = arrival;
document.querySelector('#departure').min = arrival;
