import { expect } from '@open-wc/testing';
import { bothKnockouts } from '../../support/both-knockouts.js';
import { nextTask } from '../../support/page.js';
import { click, fill, texts } from './user.js';

for (const deferred of [false, true]) {
  bothKnockouts(`Whole applications${deferred ? ' with deferUpdates' : ''}`, ({ ko, bind, place }) => {
    beforeEach(() => (ko.options.deferUpdates = deferred));
    afterEach(() => (ko.options.deferUpdates = false));
    /** Does each thing in a task of its own, as a user would. */
    async function act(...steps) {
      for (const step of steps) {
        step();
        await nextTask();
      }
    }

    it('an address book', async () => {
      const people = ko.observableArray([{ name: 'Ada', lines: ko.observableArray([{ number: '1' }]) }]);
      const saved = ko.observable('');
      const root = bind(
        `<table><tbody data-bind="foreach: people"><tr>
          <td><input class="name" data-bind="value: name"><a class="drop" data-bind="click: $root.drop"></a></td>
          <td><!-- ko foreach: lines --><input class="line" data-bind="value: number, uniqueName: true">
            <a class="cut" data-bind="click: function () { $parent.lines.remove($data) }"></a><!-- /ko -->
            <a class="more" data-bind="click: lines.push.bind(lines, { number: '' }), clickBubble: false"></a>
            <a class="add" data-bind="click: () => lines.push({ number: '' })"></a></td>
        </tr></tbody></table>
        <form data-bind="submit: save"><button data-bind="enable: people().length > 0"></button></form>`,
        { people, drop: (person) => people.remove(person), save: () => saved(ko.toJSON(people)) },
      );
      await act(
        () => people.push({ name: '', lines: ko.observableArray() }),
        () => fill(root, '.name', 'Bo', 1),
        () => click(root, '.add', 1),
        () => fill(root, '.line', '22', 1),
        () => click(root, '.cut'),
        () => click(root, 'button'),
      );
      expect(saved()).to.equal('[{"name":"Ada","lines":[]},{"name":"Bo","lines":[{"number":"22"}]}]');
      await act(...Array(2).fill(() => click(root, '.drop')));
      expect([root.querySelector('tr'), root.querySelector('button').disabled]).to.eql([null, true]);
    });

    it('a cart with selects that depend on each other', async () => {
      const shelves = [
        {
          name: 'Tea',
          goods: [
            { name: 'Green', price: 3 },
            { name: 'Black', price: 2 },
          ],
        },
        { name: 'Cake', goods: [{ name: 'Plum', price: 5 }] },
      ];
      function Line() {
        Object.assign(this, { shelf: ko.observable(), good: ko.observable(), count: ko.observable(1) });
        this.sum = ko.pureComputed(() => (this.good()?.price ?? 0) * this.count());
        this.shelf.subscribe(() => this.good(undefined));
      }
      const lines = ko.observableArray([new Line(), new Line()]);
      const root = bind(
        `<div data-bind="foreach: lines">
          <select class="shelf" data-bind="options: $root.shelves, optionsText: 'name', optionsCaption: '-', value: shelf"></select>
          <p data-bind="with: shelf"><select class="good" data-bind="options: goods, optionsText: 'name', optionsCaption: '-', value: $parent.good"></select></p>
          <input data-bind="visible: good, value: count, valueUpdate: 'afterinput'"><b data-bind="text: sum"></b>
        </div><b data-bind="text: total"></b>`,
        { shelves, lines, total: ko.pureComputed(() => lines().reduce((sum, line) => sum + line.sum(), 0)) },
      );
      await act(
        () => fill(root, '.shelf', 'Tea'),
        () => fill(root, '.good', 'Black'),
        () => fill(root, 'input', '4'),
        () => fill(root, '.shelf', 'Cake', 1),
        () => fill(root, '.good', 'Plum', 1),
      );
      expect(texts(root, 'b')).to.eql(['8', '5', '13']);
      await act(() => fill(root, '.shelf', 'Cake'));
      expect(texts(root, 'b, .good:first-child :checked')).to.eql(['-', '0', 'Plum', '5', '5']);
      expect(root.querySelector('input').style.display).to.equal('none');
    });

    it('a paged grid with its own template engine', async () => {
      place(`<script type="text/html" id="grid-rows"><table><tbody data-bind="foreach: shown">
        <tr data-bind="foreach: $parent.columns"><td data-bind="text: typeof cell == 'function' ? cell($parent) : $parent[cell]"></td></tr>
      </tbody></table></script>`);
      const engine = new ko.nativeTemplateEngine();
      const base = engine.makeTemplateSource;
      const pager = document.createElement('div');
      pager.innerHTML = `<!-- ko foreach: ko.utils.range(0, last) --><a data-bind="text: $data + 1,
        click: function() { $root.page($data) }, css: { on: $data == $root.page() }"></a><!-- /ko -->`;
      engine.makeTemplateSource = (name, ...rest) =>
        name === 'pager' ? { text: () => pager.innerHTML, data() {} } : base.call(engine, name, ...rest);
      ko.bindingHandlers.grid = {
        init: () => ({ controlsDescendantBindings: true }),
        update(element, valueAccessor) {
          while (element.firstChild) ko.removeNode(element.firstChild);
          for (const name of ['grid-rows', 'pager']) {
            const spot = element.appendChild(document.createElement('div'));
            ko.renderTemplate(name, valueAccessor(), { templateEngine: engine }, spot, 'replaceNode');
          }
        },
      };
      const [rows, page] = [ko.observableArray([3, 1, 2].map((n) => ({ n }))), ko.observable(0)];
      const grid = {
        page,
        columns: [{ cell: 'n' }, { cell: ({ n }) => n * 10 }],
        shown: ko.computed(() => rows.slice(page() * 2, page() * 2 + 2)),
        last: ko.computed(() => Math.ceil(rows().length / 2) - 1),
      };
      const root = bind('<div data-bind="grid: grid"></div>', { grid });
      await act(
        () => rows.sort((a, b) => a.n - b.n),
        () => rows.push({ n: 4 }, { n: 5 }),
        () => click(root, 'a', 1),
      );
      delete ko.bindingHandlers.grid;
      expect(texts(root, 'td, a, .on')).to.eql(['3', '30', '4', '40', '1', '2', '3']);
      expect(texts(root, '.on')).to.eql(['2']);
    });

    it('a list whose rows fade out while the filter changes', async () => {
      const [kind, fading] = [ko.observable('all'), []];
      const all = ['a1', 'b2', 'a3'].map((name) => ({ name }));
      const root = bind(
        `<input type="radio" name="k" value="all" data-bind="checked: kind"><input type="radio" name="k" value="a" data-bind="checked: kind">
        <div data-bind="template: { foreach: shown, beforeRemove: hide, afterAdd: show }"> <p data-bind="text: name"></p> </div>`,
        {
          kind,
          shown: ko.pureComputed(() => all.filter(({ name }) => kind() === 'all' || name[0] === kind())),
          hide: (node) => fading.push(node),
          show: (node) => node.classList?.add('new'),
        },
      );
      await act(() => click(root, 'input', 1));
      expect(texts(root, 'p')).to.eql(['a1', 'b2', 'a3']);
      await act(() => click(root, 'input'));
      expect(texts(root, 'p')).to.eql(['a1', 'b2', 'b2', 'a3']);
      fading.forEach((node) => node.remove());
      expect([texts(root, 'p'), texts(root, '.new')]).to.eql([['a1', 'b2', 'a3'], ['b2']]);
    });

    it('a to-do list with editing in place', async () => {
      ko.bindingHandlers.onEnter = {
        init(element, valueAccessor, all, data, context) {
          const keyup = (item, event) => event.key !== 'Enter' || valueAccessor().call(data, item);
          ko.bindingHandlers.event.init(element, () => ({ keyup }), all, data, context);
        },
      };
      const [todos, draft] = [ko.observableArray(), ko.observable('')];
      const left = ko.computed(() => todos().filter(({ done }) => !done()).length);
      const root = bind(
        `<input id="new" data-bind="textInput: draft, onEnter: add"><input id="all" type="checkbox" data-bind="checked: allDone">
        <ul data-bind="foreach: todos"><li data-bind="css: { done: done }"><input class="tick" type="checkbox" data-bind="checked: done">
          <label data-bind="text: title, hidden: editing, click: editing.bind($data, true)"></label>
          <input class="edit" data-bind="visible: editing, value: title, hasFocus: editing"></li></ul>
        <!-- ko if: todos().length --><b data-bind="text: left"></b><!-- /ko -->`,
        {
          todos,
          draft,
          left,
          allDone: ko.computed({
            read: () => !left(),
            write: (on) => todos().forEach(({ done }) => done(on)),
          }),
          add() {
            todos.push({
              title: ko.observable(draft()),
              done: ko.observable(false),
              editing: ko.observable(false),
            });
            draft('');
          },
        },
      );
      const field = root.querySelector('#new');
      const enter = () => field.dispatchEvent(new KeyboardEvent('keyup', { key: 'Enter' }));
      await act(
        () => fill(root, '#new', 'milk'),
        enter,
        () => fill(root, '#new', 'eggs'),
        enter,
      );
      await act(
        () => click(root, '#all'),
        () => click(root, '.tick'),
        () => click(root, 'label'),
      );
      expect(document.activeElement.className).to.equal('edit');
      await act(
        () => fill(root, '.edit', 'oats'),
        () => field.focus(),
      );
      delete ko.bindingHandlers.onEnter;
      expect([texts(root, 'label, b'), texts(root, '.done label')]).to.eql([['oats', 'eggs', '1'], ['eggs']]);
      expect([field.value, root.querySelector('#all').checked, todos()[0].editing()]).to.eql([
        '',
        false,
        false,
      ]);
    });

    it('a router with nested components', async () => {
      const log = [];
      const viewModel = (name) =>
        function (params) {
          Object.assign(this, params);
          log.push(`+${name}`);
          this.dispose = () => log.push(`-${name}`);
        };
      const parts = {
        'app-frame': {
          template: `<h1 data-bind="text: title"></h1><!-- ko template: { nodes: $componentTemplateNodes, data: $parent } --><!-- /ko -->`,
        },
        'app-inbox': {
          viewModel: viewModel('inbox'),
          template: `<app-frame params="title: 'Inbox ' + mails().length"><!-- ko foreach: mails -->
            <app-link params="to: $data, go: $root.open"></app-link><!-- /ko --></app-frame>`,
        },
        'app-link': { template: '<a data-bind="text: to, click: () => go(to)"></a>' },
        mail: { viewModel: viewModel('mail'), template: `<app-frame params="title: id"></app-frame>` },
      };
      for (const [name, config] of Object.entries(parts)) ko.components.register(name, config);
      try {
        const mails = ko.observableArray(['x']);
        const route = ko.observable({ page: 'app-inbox', mails });
        const root = place('<main data-bind="component: { name: route().page, params: route }"></main>');
        const open = (id) => route({ page: 'mail', id });
        await act(
          () => ko.applyBindings({ route, open }, root),
          () => mails.push('y'),
        );
        expect(texts(root, 'h1, a')).to.eql(['Inbox 2', 'x', 'y']);
        await act(() => click(root, 'a', 1));
        expect(texts(root, 'h1, a')).to.eql(['y']);
        await act(() => (open('skipped'), route({ page: 'app-inbox', mails })));
        expect(texts(root, 'h1, a')).to.eql(['Inbox 2', 'x', 'y']);
        expect(log).to.eql(['+inbox', '-inbox', '+mail', '-mail', '+inbox']);
      } finally {
        Object.keys(parts).forEach((name) => ko.components.unregister(name));
      }
    });
  });
}
