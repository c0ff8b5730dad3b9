import { observable } from 'knockon';
import 'knockon/elements/number-input';

const price = observable(1234.5);

document.querySelector('#price').value = price;
document.querySelector('#price-de').value = price;
