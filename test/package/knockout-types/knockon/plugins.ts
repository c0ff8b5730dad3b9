// The built-in plugins, used as their own declarations allow, with none of those installed.
import ko from 'knockon/ko';

ko.validation.rules.even = { validator: (value, params) => value % 2 === params.rest, message: 'Odd.' };
ko.validation.rules['free'] = {
  async: true,
  validator: (name: string, params: { url: string }, done: (isFree: boolean) => void) =>
    done(name !== params.url),
  message: (params, observable) => params.url + observable(),
};
ko.validation.rules.required.message = 'Fill this in.';
ko.validation.rules.even.validator(2, { rest: 0 });
ko.validation.init({ insertMessages: false, grouping: { deep: true } }, true);

const age = ko.observable(1).extend({
  rateLimit: 5,
  validation: { validator: (value, limit) => value < limit.max, params: { max: 9 } },
});
const name = ko.observable('').extend({ required: { onlyIf: () => age.isValid() }, even: { rest: 0 } });
export const isValid: ko.Computed<boolean> = name.isValid;
export const messages: string[] = ko.validation.group({ name })();
ko.validatedObservable({ name }).errors.showAllMessages();

const order = ko.mapping.fromJS(
  { id: 1, lines: [{ id: 2 }] },
  {
    ignore: ['etag'],
    lines: { key: (line) => ko.unwrap(line.id), create: (options) => options.data.id + options.parent.id() },
  },
);
export const id: ko.Observable<number> = order.id;
order.lines.mappedRemove({ id: 2 });
ko.mapping.fromJS({ id: 2 }, order).id();
ko.mapping.fromJSON('{}').anything();
export const sent: number = ko.mapping.toJS(order).lines[0].id;

ko.postbox.subscribe('saved', (row) => row.id).dispose();
ko.postbox.subscribe<number>('count', (count) => count.toFixed(), null, true);
ko.postbox.subscribe('name', (text: string) => text.trim(), true);
ko.postbox.publish<number>('count', 1);
ko.observable(0)
  .subscribeTo('saved', true, (row) => row.id)
  .publishOn('id')
  .syncWith('id')()
  .toFixed();
