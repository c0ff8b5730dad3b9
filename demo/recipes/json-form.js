import { components, observable } from 'knockon';
import 'knockon/elements/loading-button';
import 'knockon/elements/number-input';
import 'knockon/elements/select-input';
import 'knockon/elements/text-input';
import { resource } from 'knockon/resource';
import 'knockon/validation';

const TAGS = { text: 'text-input', number: 'number-input', choice: 'select-input' };

// What is left of a description, such as the label, becomes the control's properties.
function toField({ type, value, rules = {}, ...properties }) {
  if (!TAGS[type]) throw new Error(`There is no field of type "${type}".`);
  return { name: TAGS[type], params: { ...properties, value: observable(value).extend(rules) } };
}

components.register('json-form', {
  viewModel: class {
    result = observable('');
    fields = resource(async (signal) => {
      const response = await fetch('json-form.json', { signal });
      if (!response.ok) throw new Error(`The server answered ${response.status}.`);
      return (await response.json()).map(toField);
    });

    // The controls take their validity from the rules, so an invalid form never gets here.
    send() {
      const entries = this.fields.value().map(({ params }) => [params.name, params.value()]);
      this.result(JSON.stringify(Object.fromEntries(entries), null, 1));
    }
  },
  template: `
    <form class="stack" data-bind="if: fields.value, submit: send">
      <!-- ko foreach: fields.value -->
      <div data-bind="component: $data"></div>
      <!-- /ko -->
      <loading-button type="submit">Book a table</loading-button>
    </form>
    <output data-bind="text: fields.error()?.message ?? result()"></output>`,
});
