// An application that knows nothing of Knockon. It leaves what it has seen in `window.seen`.
import 'knockout.punches';
import 'knockout-es5';
import 'knockout.validation';
import 'knockout-postbox';
import mapping from 'knockout.mapping';
import ko, { observable } from 'knockout';
import * as star from 'knockout';
import required from 'umd-plugin/required.js';
import 'umd-plugin';

const seen = {};
seen.same = [required === ko, observable === ko.observable, star.observable === ko.observable];
seen.mapped = mapping.fromJS({ size: 2 }).size();
seen.plugins = [typeof ko.track, ko.umdPlugin];
seen.global = typeof window.ko;
seen.pluginByStar = typeof star.punches;

ko.punches.enableAll();
const model = ko.track({ size: 1 });
model.name = observable('').extend({ required: true }).subscribeTo('name');
document.body.innerHTML = `<p>{{ size }}</p><input data-bind="value: name">`;
ko.applyBindings(model);
model.size = 2;
ko.postbox.publish('name', 'Ada');
ko.postbox.publish('name', '');
seen.page = [...document.querySelectorAll('p, .validationMessage')].map((each) => each.textContent);

const failed = new Promise((resolve) => {
  required.onError = (error) => resolve(error.message);
});
window.addEventListener('error', (event) => event.preventDefault(), { once: true });
ko.tasks.schedule(() => {
  throw new Error('from a task');
});
window.seen = failed.then((onError) => ({ ...seen, onError }));
