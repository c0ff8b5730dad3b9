// The original plugins, bundled on top of whichever library `knockout` stands for.
import ko from 'knockout';
import 'knockout.validation';
import 'knockout.validation/localization/de-DE';
import 'knockout-postbox';
import mapping from 'knockout.mapping';

ko.validation.rules.even = { validator: (count) => count % 2 === 0, message: 'Odd' };
ko.validation.init({ errorMessageClass: 'message', messagesOnModified: false });
ko.validation.locale('de-DE');
const model = mapping.fromJS({ count: 1, name: '' });
model.count.extend({ even: true }).subscribeTo('count');
model.name.extend({ required: true });
document.body.innerHTML = '<input data-bind="value: count"><input data-bind="value: name">';
ko.applyBindings(model);
const messages = [...document.querySelectorAll('span')].map(
  (span) => `${span.className}: ${span.textContent}`,
);
ko.postbox.publish('count', 2);
window.seen = [...messages, model.count.isValid()];
