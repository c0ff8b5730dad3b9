import { computed, observable } from 'knockon';
import 'knockon/elements/masked-input';

const digits = observable('378282246310005');
const card = document.querySelector('#card');

card.mask = computed(() => (/^3[47]/.test(digits()) ? '9999 999999 99999' : '9999 9999 9999 9999'));
card.unmasked = digits;
