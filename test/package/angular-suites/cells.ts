import { beforeEach, describe, it } from 'node:test';
import { expect } from 'chai';

export function cellTests(app) {
  /** The text that shows in each of a list's parts, through their slots. */
  const texts = (id, part) =>
    app.read(`[...$('${id}').shadowRoot.querySelectorAll('[part~=${part}]')].map((box) =>
      (box.querySelector('slot')?.assignedElements()[0] ?? box).textContent.trim()).filter(Boolean)`);

  describe('cells', () => {
    beforeEach(() => app.show('cells'));

    it('draws a template with its row, its index and what the component provides', async () => {
      expect(await texts('orders', 'cell')).to.eql([
        '1. GRACE',
        '€1',
        'Remove',
        '2. <B>ADA</B>',
        '€2',
        'Remove',
      ]);
      expect(await texts('inferred', 'cell')).to.eql(['1', 'b is 2']);
      await app.page.waitForSelector('#feed i');
      expect(await texts('feed', 'item')).to.eql(['First', 'Second']);
      expect(await app.read(`$('orders').columns === view.columns`)).to.be.true;
    });

    it('keeps the views through a sort, with their new index', async () => {
      await app.act(`window.before = $('note-2')`);
      await app.click('#orders >>> [part=sort-button]');
      expect((await texts('orders', 'cell')).slice(0, 2)).to.eql(['1. <B>ADA</B>', '€2']);
      expect(await app.read(`before === $('note-2')`)).to.be.true;
    });

    it('handles events, checks for changes, and destroys the views of a row that leaves', async () => {
      expect(await app.read('view.ledger.alive')).to.equal(2);
      await app.click('#remove-1');
      expect(await texts('orders', 'cell')).to.eql(['1. <B>ADA</B>!', '€2', 'Remove']);
      expect(await app.read('[view.ledger.alive, view.chosen()]')).to.eql([1, null]);
      await app.act('view.shown.set(false)');
      expect(await app.read('view.ledger.alive')).to.equal(0);
    });

    it('takes a form control, whose edits select no row', async () => {
      await app.type('note-2', 'a b');
      expect(await app.read('[view.orders()[1].note, view.chosen()]')).to.eql(['a b', null]);
    });

    it('shows the new copy of a row in the same view, and keeps the focus', async () => {
      await app.act(`$('note-1').focus()`);
      await app.act(`view.orders.update((orders) => orders.map((order) => ({ ...order, customer: 'Al' })))`);
      expect((await texts('orders', 'cell'))[0]).to.equal('1. AL');
      expect(await app.read('document.activeElement.id')).to.equal('note-1');
    });

    it('follows a template that goes and comes, and keeps the other views', async () => {
      await app.act(`window.before = $('note-2'); view.fancy.set(false)`);
      expect((await texts('orders', 'cell')).slice(0, 2)).to.eql(['Grace', '€1']);
      await app.act('view.fancy.set(true)');
      expect((await texts('orders', 'cell')).slice(0, 2)).to.eql(['1. GRACE', '€1']);
      expect(await app.read(`before === $('note-2')`)).to.be.true;
    });

    it('follows an observable array', async () => {
      await app.read(`void view.names.push('Alan')`);
      await app.settle();
      expect(await texts('names', 'label')).to.eql(['ADA', 'ALAN']);
    });

    it('makes views only for the rows of a virtual list that are near view', async () => {
      await app.page.waitForFunction(`document.getElementById('long').textContent.includes('#0')`);
      await app.act(`$('long').selection = 'single'`);
      await app.act(`$('long').focus()`);
      await app.press('End');
      await app.page.waitForFunction(`document.getElementById('long').textContent.includes('#4999')`);
      expect(await app.read(`$('long').children.length`)).to.be.below(200);
    });

    it('says so when a template is in no list', async () => {
      const message = await app.read(
        `(() => { try { app.show('stray'); } catch (error) { return error.message; } })()`,
      );
      expect(message).to.include('knockonCell found no list around it');
    });
  });
}
