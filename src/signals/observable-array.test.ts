import { describe, it } from 'node:test';
import { expect } from 'chai';
import { trackArrayChanges } from './array-changes.js';
import { followSplices } from './array-edits.js';
import { batch, computed, observable, observableArray, pureComputed } from './index.js';

function changesOf(array) {
  const heard = [];
  const describeChange = ({ status, value, index, moved }) =>
    `${status === 'added' ? '+' : '-'}${value}@${index}${moved === undefined ? '' : `~${moved}`}`;
  array.subscribe((changes) => heard.push(changes.map(describeChange).join(' ')), null, 'arrayChange');
  return heard;
}

describe('observableArray', () => {
  it('starts empty, or with the very array that it is given', () => {
    const items = [1];
    expect([observableArray()(), observableArray(null)()]).to.eql([[], []]);
    expect(observableArray(items)()).to.equal(items);
    for (const wrong of [1, 'abc', {}]) expect(() => observableArray(wrong)).to.throw('must be an array');
  });

  it('edits that array in place', () => {
    const items = [1, 2, 3];
    const array = observableArray(items);
    expect(array.remove((item) => item % 2)).to.eql([1, 3]);
    expect(items).to.eql([2]);
    expect(array.removeAll()).to.eql([2]);
    expect(array()).to.equal(items).and.be.empty;
  });

  it('is a dependency of what reads it, and not of what edits it', () => {
    const array = observableArray([{}, {}]);
    const depends = (method) => computed(() => array[method]()).isActive();
    const readers = ['indexOf', 'slice', 'sorted', 'reversed'];
    const editors = [
      'destroyAll',
      'push',
      'unshift',
      'pop',
      'shift',
      'splice',
      'sort',
      'reverse',
      'replace',
      'remove',
      'removeAll',
    ];
    expect([...editors, ...readers].filter(depends)).to.eql(readers);
  });

  it('leaves itself alone in sorted and reversed', () => {
    const array = observableArray([2, 10, 1]);
    expect([array.sorted((a, b) => a - b), array.reversed(), array()]).to.eql([
      [1, 2, 10],
      [1, 10, 2],
      [2, 10, 1],
    ]);
  });

  it('removes an observable item without taking it for a test', () => {
    const [a, b] = [observable(true), observable(true)];
    const array = observableArray([a, b]);
    array.remove(a);
    expect([array(), a()]).to.eql([[b], true]);
  });

  it('removes nothing when the test has moved the match', () => {
    const array = observableArray(['a', 'b', 'c']);
    expect(() => array.remove((item) => item === 'b' && array.shift())).to.throw(
      'Array modified during remove',
    );
    expect(array()).to.eql(['b', 'c']);
  });

  it('marks items with destroy and destroyAll', () => {
    const items = [0, 1, 2, 3].map((id) => ({ id }));
    const array = observableArray(items);
    const live = computed(() => array().flatMap((item) => (item._destroy ? [] : item.id)));
    array.destroy(items[0]);
    array.destroy((item) => item.id === 1);
    array.destroyAll([items[2]]);
    expect(live()).to.eql([3]);
    array.destroyAll();
    expect([live(), items.length]).to.eql([[], 4]);
  });
});

describe('arrayChange', () => {
  it('pairs the halves of a move', () => {
    const array = observableArray(['a', 'b', 'c']);
    const heard = changesOf(array);
    array(['b', 'c', 'a']);
    array.splice(0, 2, 'c', 'x');
    expect(heard).to.eql(['-a@0~2 +a@2~0', '-b@0 +c@0~1 -c@1~0 +x@1']);
  });

  it('sums up a batch, and is silent when nothing changed', () => {
    const array = observableArray(['a']);
    const heard = changesOf(array);
    batch(() => [array.push('b'), array.push('c'), array.pop()]);
    array.valueHasMutated();
    array(['a', 'b']);
    expect(heard).to.eql(['+b@1']);
  });

  it('tells a newcomer nothing of what it can already see', () => {
    const array = observableArray();
    const early = changesOf(array);
    const late = batch(() => {
      array.push('a');
      return changesOf(array);
    });
    array.push('b');
    expect([early, late]).to.eql([['+a@0', '+b@1'], ['+b@1']]);
  });

  it('follows edits made behind its back, and a value that is no array', () => {
    const array = observableArray(['a']);
    const heard = changesOf(array);
    array.peek().push('b');
    array.push('c');
    array(null);
    expect(heard).to.eql(['+b@1 +c@2', '-a@0 -b@1 -c@2']);
  });

  it('follows a listener that edits the array', () => {
    const array = observableArray();
    const heard = changesOf(array);
    array.subscribe(() => array().length < 2 && array.push('b'), null, 'arrayChange');
    array.push('a');
    expect(heard).to.eql(['+a@0', '+b@1']);
  });

  it('can be added to a pure computed, which it keeps awake only while it has listeners', () => {
    const text = observable('ab');
    const letters = trackArrayChanges(pureComputed(() => [...text()]));
    letters.subscribe(() => {}, null, 'arrayChange').dispose();
    expect(text.getSubscriptionsCount()).to.equal(0);
    const heard = changesOf(letters);
    text('abc');
    expect(heard).to.eql(['+c@2']);
  });
});

describe('followSplices', () => {
  it('lists the splices since its last call, or nothing after a change of another kind', () => {
    const array = observableArray([1, 2]);
    const take = followSplices(array);
    array.push(3);
    array.shift();
    expect(take()).to.eql([
      { start: 2, deleteCount: 0, items: [3] },
      { start: 0, deleteCount: 1, items: [] },
    ]);
    array.reverse();
    expect(take()).to.be.undefined;
    expect(take()).to.eql([]);
  });
});
