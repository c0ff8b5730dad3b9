import { expect } from '@open-wc/testing';
import { bothKnockouts } from '../../support/both-knockouts.js';

bothKnockouts('disposeWhenNodeIsRemoved', ({ ko, place }) => {
  const FORMS = {
    'third argument': (read, options) => ko.computed(read, null, options),
    'options object': (read, options) => new ko.dependentObservable({ read, ...options }),
    'pure computed': (read, options) => {
      const created = ko.pureComputed({ read, ...options });
      created.subscribe(() => undefined);
      return created;
    },
  };

  for (const [form, create] of Object.entries(FORMS)) {
    describe(`as ${form}`, () => {
      it('disposes when an ancestor is cleaned', () => {
        const [root, source] = [place('<p></p>'), ko.observable(1)];
        const copy = create(source.bind(null), { disposeWhenNodeIsRemoved: root.firstChild });
        source(2);
        ko.cleanNode(root);
        expect([copy(), copy.isActive(), source.getSubscriptionsCount()]).to.eql([2, false, 0]);
      });

      it('waits for the node to have been in the document, then ends at the update after it has left', () => {
        const [node, source] = [document.createElement('p'), ko.observable(1)];
        const copy = create(() => source(), { disposeWhenNodeIsRemoved: node });
        source(2);
        place().append(node);
        source(3);
        node.remove();
        source(4);
        expect([copy(), copy.isActive()]).to.eql([3, false]);
      });

      it('still asks disposeWhen', () => {
        const source = ko.observable(1);
        const disposeWhen = () => source.peek() > 1;
        const copy = create(() => source(), { disposeWhenNodeIsRemoved: place(), disposeWhen });
        source(2);
        expect([copy(), copy.isActive()]).to.eql([1, false]);
      });
    });
  }

  it('keeps the owner, the writer and purity', () => {
    const owner = { source: ko.observable(1) };
    const options = { disposeWhenNodeIsRemoved: place(), write: owner.source };
    const twice = ko.computed(
      function () {
        return this.source() * 2;
      },
      owner,
      options,
    );
    twice(4);
    expect(twice()).to.equal(8);
    expect(ko.isPureComputed(ko.pureComputed({ read: twice, ...options }))).to.be.true;
  });

  it('ends a subscription when its node is cleaned', () => {
    const [root, source, seen] = [place(), ko.observable(), []];
    source.subscribe((value) => seen.push(value)).disposeWhenNodeIsRemoved(root);
    source(1);
    ko.cleanNode(root);
    source(2);
    expect(seen).to.eql([1]);
  });
});
