import { computed, observable } from 'knockon';
import 'knockon/elements/select-input';

const countries = [
  { name: 'France', cities: ['Lyon', 'Paris'] },
  { name: 'Japan', cities: ['Kyoto', 'Osaka', 'Tokyo'] },
];
const country = observable(countries[0]);

Object.assign(document.querySelector('#country'), { options: countries, value: country });
document.querySelector('#city').options = computed(() => country().cities);
