import { observable } from 'knockon';
import 'knockon/elements/range-input';

const opacity = observable(0.35);
const percent = document.querySelector('#percent');

document.querySelector('#opacity').value = opacity;
percent.value = opacity;
percent.formatValue = new Intl.NumberFormat('en', { style: 'percent' }).format;
