import { components, observable, pureComputed } from 'knockon';
import 'knockon/elements/select-input';

const PLACES = {
  Africa: { Ghana: ['Accra', 'Kumasi'], Kenya: ['Mombasa', 'Nairobi'] },
  Asia: { India: ['Chennai', 'Pune'], Japan: ['Kyoto', 'Osaka'] },
  Europe: { Norway: ['Bergen', 'Oslo'], Portugal: ['Lisbon', 'Porto'] },
};

components.register('place-picker', {
  viewModel: class {
    continent = observable(null);
    country = observable(null);
    city = observable(null);

    continents = Object.keys(PLACES);
    countries = pureComputed(() => Object.keys(PLACES[this.continent()] ?? {}));
    cities = pureComputed(() => PLACES[this.continent()]?.[this.country()] ?? []);

    constructor() {
      this.continent.subscribe(() => this.country(null));
      this.country.subscribe(() => this.city(null));
    }
  },
  template: `
    <select-input label="Continent" placeholder="Choose"
      params="options: continents, value: continent"></select-input>
    <select-input label="Country" placeholder="Choose" data-bind="enable: continent"
      params="options: countries, value: country"></select-input>
    <select-input label="City" placeholder="Choose" data-bind="enable: country"
      params="options: cities, value: city"></select-input>
    <output data-bind="text: city() && city() + ', ' + country()"></output>`,
});
