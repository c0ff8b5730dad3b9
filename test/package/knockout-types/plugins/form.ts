import * as ko from 'knockout';

ko.validation.rules['even'] = {
  validator: (value: number, params: any) => value % 2 === params.rest,
  message: 'Odd.',
};
ko.validation.init({ insertMessages: false });
ko.punches.enableAll();

export class Form {
  name: KnockoutObservable<string> = ko.observable('').extend({ required: true });
  errors: KnockoutValidationErrors = ko.validation.group(this);
  row = ko.mapping.fromJS({ id: 1 }, { id: { update: (options) => options.data.id } });
  isReady = (): boolean => this.name.isValid() && this.row.id() > 0;
}

export const knockout: KnockoutStatic = ko;
