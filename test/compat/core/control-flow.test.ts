import { expect } from '@open-wc/testing';
import { nextTask } from '../../support/page.js';
import { bothWays } from './both-ways.js';

const text = (expression) => `<i data-bind="text: ${expression}"></i>`;
const containers = {
  element: (binding, content) => `<div data-bind="${binding}">${content}</div>`,
  block: (binding, content) => `<!-- ko ${binding} -->${content}<!-- /ko -->`,
};

for (const [kind, wrap] of Object.entries(containers)) {
  bothWays(`Control flow on ${kind}s`, ({ ko, bind, override }) => {
    it('renders if and ifnot again only when the truth changes', () => {
      const x = ko.observable(1);
      const root = bind(wrap('if: x', text('x')) + wrap('ifnot: x', 'none'), { x });
      const shown = root.querySelector('i');
      x(2);
      expect([root.textContent, root.contains(shown)]).to.eql(['2', true]);
      x(0);
      expect(root.textContent).to.equal('none');
      x(3);
      expect([root.textContent, root.contains(shown)]).to.eql(['3', false]);
    });

    it('removes content before its bindings see the value that removes it', () => {
      const user = ko.observable({ name: 'a' });
      const root = bind(
        wrap('if: user', wrap('if: true', text('user().name'))) +
          wrap('with: user', text('$parent.user().name')),
        { user },
      );
      for (const name of ['b', 'c']) {
        user(null);
        expect(root.textContent).to.equal('');
        user({ name });
        expect(root.textContent).to.equal(name + name);
      }
    });

    it('renders with again for each value and each notification', () => {
      const x = ko.observable({ name: 'a' });
      const root = bind(wrap('with: x', text('name + ($rawData === $parent.x)')), { x });
      const shown = root.querySelector('i');
      x().name = 'b';
      x.valueHasMutated();
      expect([root.textContent, root.contains(shown)]).to.eql(['btrue', false]);
      x(0);
      expect(root.textContent).to.equal('');
    });

    it('calls a function that with is given', () => {
      const name = ko.observable('a');
      const root = bind(wrap('with: make', text('made')), { make: () => ({ made: name() }) });
      name('b');
      expect(root.textContent).to.equal('b');
    });

    for (const name of ['with', 'using']) {
      it(`names the value of ${name}, with and without a child context`, () => {
        const x = ko.observable('a');
        const root = bind(
          wrap(`${name}: x, as: 'it'`, text('it + $data')) +
            wrap(`${name}: x, as: 'it', noChildContext: true`, text('it() + own')),
          { x, own: '!' },
        );
        const kept = root.querySelectorAll('i')[1];
        x('b');
        expect([root.textContent, root.contains(kept)]).to.eql(['bbb!', true]);
      });
    }

    it('keeps the content of using, for empty values too', () => {
      const x = ko.observable('a');
      const root = bind(wrap('using: x', text("'' + $data") + wrap('foreach: [1]', text('$parent'))), { x });
      const shown = [...root.querySelectorAll('i')];
      x(0);
      expect([root.textContent, [...root.querySelectorAll('i')]]).to.eql(['00', shown]);
    });

    it('adds variables with let, which follow their expressions and shadow outer ones', () => {
      const x = ko.observable(1);
      const root = bind(
        wrap(
          'let: { a: x() * 2, b: x }',
          wrap('let: { a: a + 1 }', wrap('if: a', text('a'))) + text('a') + text('b'),
        ),
        { x },
      );
      x(2);
      expect(root.textContent).to.equal('542');
    });

    it('keeps nested templates whole inside an anonymous template', () => {
      expect(
        bind(wrap('template: { if: true }', wrap('foreach: [1, 2]', text('$data')))).textContent,
      ).to.equal('12');
    });

    it('has every context variable', () => {
      const model = { a: { b: [{}] } };
      const root = bind(wrap('with: a', wrap('foreach: b', wrap('with: 7', '<b><u></u></b>'))), model);
      const context = ko.contextFor(root.querySelector('u'));
      expect(context).to.include({ $data: 7, $rawData: 7, $root: model, $parent: model.a.b[0] });
      expect(context.$parents).to.have.ordered.members([model.a.b[0], model.a, model]);
      expect([context.$index(), context.$parentContext.$parentContext.$data]).to.eql([0, model.a]);
      expect(
        bind(wrap('if: true', text('$element.localName + ($context.$data === $root) + $parents.length')))
          .textContent,
      ).to.equal('itrue0');
    });

    it('follows an observable view model', () => {
      const model = ko.observable({ name: 'a', list: [1] });
      const root = bind(
        text('name') +
          wrap('foreach: list', text('$root.name + $parent.name + $parents[0].name + $data')) +
          wrap('if: true', text('name')),
        model,
      );
      model({ name: 'b', list: [1, 2] });
      expect(root.textContent).to.equal('bbbb1bbb2b');
      expect(ko.dataFor(root.firstChild)).to.equal(model());
      ko.cleanNode(root);
      expect(model.getSubscriptionsCount()).to.equal(0);
    });

    it('calls childrenComplete after each render, with the nodes and the data', () => {
      const [x, calls] = [ko.observable('a'), []];
      bind(wrap('with: x, childrenComplete: done', text('$data')), {
        x,
        done: (nodes, data) => calls.push(nodes[0].textContent + data),
      });
      x(null);
      x('b');
      expect(calls).to.eql(['aa', 'bb']);
    });

    it('calls childrenComplete on plain content, innermost first, and after each list update', () => {
      const [list, calls] = [ko.observableArray([1]), []];
      const inner = wrap(
        'foreach: list, childrenComplete: (nodes) => calls.push(nodes.length)',
        text('$data'),
      );
      bind(wrap("childrenComplete: () => calls.push('outer')", inner), { list, calls });
      list.push(2);
      expect(calls).to.eql([1, 'outer', 2]);
    });

    it('holds descendantsComplete for content that completes on render', () => {
      const [x, calls] = [ko.observable(false), []];
      const inner = wrap("if: x, completeOn: 'render', descendantsComplete: () => calls.push('inner')", 'a');
      bind(
        wrap("descendantsComplete: () => calls.push('outer')", inner) +
          wrap("descendantsComplete: () => calls.push('free')", wrap('if: x', 'b')),
        { x, calls },
      );
      expect(calls).to.eql(['free']);
      x(true);
      x(false);
      x(true);
      expect(calls).to.eql(['free', 'inner', 'outer', 'inner']);
    });

    it('stops waiting for content that is removed', () => {
      const [x, calls] = [ko.observable(true), []];
      bind(
        wrap(
          'descendantsComplete: () => calls.push(1)',
          wrap('if: x', wrap("if: false, completeOn: 'render'", 'a')),
        ),
        { x, calls },
      );
      expect(calls).to.eql([]);
      x(false);
      expect(calls).to.eql([1]);
    });

    it('defers updates, outer ones first', async () => {
      override(ko.options, 'deferUpdates', true);
      const [user, list] = [ko.observable({ name: 'a' }), ko.observableArray([1, 2])];
      const root = bind(
        wrap('if: user', text('user().name')) + wrap('foreach: list', text("$data + ':' + $index()")),
        { user, list },
      );
      const last = [...root.querySelectorAll('i')].at(-1);
      user(null);
      list.unshift(list.pop());
      list.push(3);
      expect(root.textContent).to.equal('a1:02:1');
      await nextTask();
      expect([root.textContent, root.contains(last)]).to.eql(['2:01:13:2', true]);
      list.shift();
      ko.tasks.runEarly();
      expect(root.textContent).to.equal('1:03:1');
    });
  });
}

bothWays('Comment blocks', ({ bind }) => {
  it('takes any spacing, no bindings, and other comments', () => {
    expect(
      bind(
        `<!--ko\n if: true,\n other: 1\n-->a<!--\n/ko\n--><!-- ko -->${text('1')}<!-- /ko --><!-- koala -->`,
      ).textContent,
    ).to.equal('a1');
  });

  it('mends a list whose items are not closed', () => {
    const items = '<li>a<!-- ko foreach: [1, 2] --><li data-bind="text: $data"><!-- /ko --><li>b';
    for (const binding of ['', 'if: true', 'foreach: [0]']) {
      const list = bind(`<ul data-bind="${binding}">${items}</ul>`).firstChild;
      expect([...list.children].map((item) => item.textContent)).to.eql(['a', '1', '2', 'b']);
    }
  });

  it('passes over a closing comment that closes nothing', () => {
    expect(bind(`<p><!-- /ko -->${text('1')}</p><p>${text('2')}<!-- /ko --></p>`).textContent).to.equal('12');
  });

  it('refuses unclosed blocks and bindings that need an element', () => {
    expect(() => bind('<p><!-- ko if: true -->a</p>')).to.throw(
      'Cannot find closing comment tag to match:  ko if: true',
    );
    expect(() => bind('<!-- ko visible: true --><!-- /ko -->')).to.throw(
      "The binding 'visible' cannot be used with virtual elements",
    );
  });

  it('leaves the content of scripts, text areas and templates alone', () => {
    const inner = text('missing');
    const root = bind(
      `<script type="text/html">${inner}</script><textarea>${inner}</textarea><template>${inner}</template>`,
    );
    expect([root.children[0].text, root.children[1].value, root.children[2].innerHTML]).to.eql([
      inner,
      inner,
      inner,
    ]);
  });
});
