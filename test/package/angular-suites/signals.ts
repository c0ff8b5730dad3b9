import { beforeEach, describe, it } from 'node:test';
import { expect } from 'chai';

export function signalTests(app) {
  const text = (id) => app.read(`$('${id}').textContent`);

  describe('signals', () => {
    beforeEach(async () => {
      await app.act(`store.name('Ada'); store.guests(['Ada'])`);
      await app.show('signals');
    });

    it('follows an observable, and writes to it once for each key', async () => {
      await app.act(`window.heard = []; window.listener = store.name.subscribe((name) => heard.push(name))`);
      await app.act(`store.name('')`);
      await app.type('name', 'Al');
      expect(await app.read('(listener.dispose(), heard)')).to.eql(['', 'A', 'Al']);
      expect(await text('shout')).to.equal('AL');
    });

    it('takes what a writable computed makes of a value', async () => {
      expect(await app.read(`(view.lower.set('GRACE'), [view.lower(), store.name()])`)).to.eql([
        'grace',
        'GRACE',
      ]);
      expect(await app.read(`'set' in view.shout`)).to.be.false;
    });

    it('notices an array that is changed in place, either way', async () => {
      await app.act(`store.guests.push('Alan'); window.earlier = view.tags(); view.addTag('b')`);
      await app.act(`store.guests.push('Grace'); view.addTag('c')`);
      expect([await text('guests'), await text('tags')]).to.eql(['Ada,Alan,Grace', 'a,b,c']);
      expect(await app.read('earlier')).to.eql(['a']);
    });

    it('links an element to a signal', async () => {
      await app.act(`$('linked').focus()`);
      await app.press('ArrowUp');
      expect([await text('seats'), await app.read('view.doubled()')]).to.eql(['2', 4]);
      await app.act('view.seats.set(9)');
      expect(await app.read(`$('linked').value`)).to.equal(9);
    });

    it('sends no echo, and lets the last write win', async () => {
      await app.act(`window.heard = []; view.tagsObservable.subscribe((tags) => heard.push(tags.join()))`);
      await app.act(`view.addTag('b')`);
      await app.act(`window.given = ['z']; view.tags.set(given)`);
      expect(await app.read('[heard, view.tags() === given]')).to.eql([['a,b', 'z'], true]);
      await app.act('view.seats.set(5); view.seatsObservable(1)');
      expect(await app.read('[view.seats(), view.seatsObservable()]')).to.eql([1, 1]);
    });

    it('ends with the component', async () => {
      await app.act(`window.old = view; app.clear()`);
      expect(
        await app.read('store.name.getSubscriptionsCount() + store.guests.getSubscriptionsCount()'),
      ).to.equal(0);
      await app.act(`old.name.set('Gone'); old.seatsObservable(7); old.tags.set([])`);
      expect(await app.read('[store.name(), old.seats(), old.tagsObservable()]')).to.eql(['Ada', 1, ['a']]);
    });
  });
}
