// Tests as a Knockout project has them. The runner supplies `test`, and the set-up the DOM if there is one.
const { deepEqual } = require('node:assert/strict');

/** A copy through JSON, because Jest runs this in a realm other than that of `assert`. */
const same = (actual, expected) => deepEqual(JSON.stringify(actual), JSON.stringify(expected));

function bind(ko, markup, model = {}) {
  const root = document.body.appendChild(document.createElement('div'));
  root.innerHTML = markup;
  ko.applyBindings(model, root);
  return root;
}

const settled = () => new Promise((resolve) => setTimeout(resolve, 0));

exports.models = {
  'validates and maps a view model'(ko) {
    const person = ko.mapping.fromJS({ name: 'Ada', tags: ['a'] });
    const errors = ko.validation.group([person.name.extend({ required: true })]);
    ko.mapping.fromJS({ name: '', tags: ['a', 'b'] }, person);
    same([errors(), ko.mapping.toJS(person)], [['This field is required.'], { name: '', tags: ['a', 'b'] }]);
  },
};

exports.bindings = {
  'binds fields, lists and styles'(ko) {
    const model = { name: ko.observable('a'), items: ko.observableArray([1, 2]), chosen: ko.observable(2) };
    model.focused = ko.observable(false);
    const root = bind(
      ko,
      `<input data-bind="value: name, hasFocus: focused"><select data-bind="options: items, value: chosen"></select>
      <p data-bind="foreach: items, style: { width: 5, opacity: 0.5 }"><!-- ko text: $data --><!-- /ko --></p>`,
      model,
    );
    const [input, , list] = root.children;
    input.value = 'b';
    ko.utils.triggerEvent(input, 'change');
    model.focused(true);
    model.items([3, 4]);
    same([model.name(), model.chosen(), document.activeElement === input], ['b', 3, true]);
    same([list.textContent, list.style.width, list.style.opacity], ['34', '5px', '0.5']);
  },

  'renders a named template and markup'(ko) {
    const root = bind(
      ko,
      `<script type="text/html" id="named"><b data-bind="html: '<i>a</i>'"></b></script><p data-bind="template: 'named'"></p>`,
    );
    same(root.querySelector('p i').textContent, 'a');
  },
};

exports.components = {
  async 'shows a component by the binding and by its tag'(ko) {
    const ended = [];
    ko.components.register('greeting-card', {
      viewModel: function (params) {
        this.name = params.name;
        this.dispose = () => ended.push(this.name());
      },
      template: 'Hello, <b data-bind="text: name"></b>.',
    });
    await exports.components['shows a component that was registered earlier'](ko);
    same(ended, ['Grace', 'Grace']);
  },

  async 'shows a component that was registered earlier'(ko) {
    const name = ko.observable('Ada');
    const root = bind(
      ko,
      `<p data-bind="component: { name: 'greeting-card', params: { name } }"></p><greeting-card params="name: name"></greeting-card>`,
      { name },
    );
    await settled();
    name('Grace');
    same(root.textContent, 'Hello, Grace.Hello, Grace.');
    ko.removeNode(root);
  },
};

exports.validation = {
  'shows a validation message'(ko) {
    const name = ko.observable('a').extend({ required: true });
    const root = bind(ko, '<input data-bind="value: name">', { name });
    name('');
    same(root.textContent, 'This field is required.');
  },
};

/** What Knockout does not have. */
exports.additions = {
  async 'shows a component with props, a style and a slot'(ko) {
    ko.components.register('seat-count', {
      props: { seats: ko.types.number },
      style: 'b { color: red }',
      template: '<b data-bind="text: seats() + 1"></b><slot></slot>',
      states: { empty: (model) => !model.seats() },
      transition: true,
    });
    const root = bind(ko, `<seat-count seats="2"><i data-bind="text: 'slotted'"></i></seat-count>`);
    const tag = root.firstChild;
    await ko.whenReady(root);
    same(
      [tag.shadowRoot.textContent, tag.shadowRoot.querySelector('slot').assignedNodes()[0].textContent],
      ['3', 'slotted'],
    );
    tag.seats = 4;
    same(tag.shadowRoot.textContent, '5');
    ko.removeNode(root);
  },

  async 'styles a component that has no shadow root, and starts it without applyBindings'(ko) {
    ko.components.register('light-note', {
      shadow: false,
      style: '.note { display: none }',
      template: `<b class="note" data-bind="text: 'a'"></b><slot></slot>`,
    });
    const tag = document.createElement('light-note');
    tag.append('b');
    document.body.append(tag);
    await ko.whenReady(tag);
    same([tag.textContent, window.getComputedStyle(tag.querySelector('b')).display], ['ab', 'none']);
  },
};

/** What renders with Lit, which keeps the document that there was when it loaded. */
exports.outlets = {
  async 'switches the component in an outlet'(ko) {
    ko.components.register('first-page', { template: 'first', style: 'b {}' });
    const root = bind(ko, `<component-outlet name="first-page"></component-outlet>`);
    await ko.whenReady(root);
    same(root.querySelector('first-page').shadowRoot.textContent, 'first');
  },
};

exports.editing = {
  'edits a draft'(ko) {
    const person = { name: ko.observable('Ada'), tags: ko.observableArray([{ at: new Date(0) }]) };
    const before = ko.snapshot(person);
    const draft = ko.draft(person);
    draft.name('Grace');
    same(person.name(), 'Ada');
    draft.commit();
    same(person.name(), 'Grace');
    before.restore();
    same(person.name(), 'Ada');
  },
};
