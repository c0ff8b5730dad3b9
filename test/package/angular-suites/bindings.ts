import { beforeEach, describe, it } from 'node:test';
import { expect } from 'chai';

export function bindingTests(app) {
  const heard = () => app.read('view.heard');
  const shownText = (id) => app.read(`$('${id}').shadowRoot.querySelector('input').value`);

  describe('bindings', () => {
    beforeEach(() => app.show('bindings'));

    it('sets properties, in any order, and reports nothing for that', async () => {
      const values = await app.read(`['name', 'size', 'volume', 'code'].map((id) => $(id).value)`);
      expect(values).to.eql(['Ada', [2], 500, '12-34']);
      expect(await app.read(`[$('show').variant, $('show').disabled]`)).to.eql(['danger', false]);
      await app.act('view.variant.set(undefined); view.busy.set(true)');
      expect(await app.read(`[$('show').variant, $('show').disabled]`)).to.eql(['primary', true]);
      expect(await heard()).to.eql([]);
    });

    it('reads static attributes as the same HTML does without Angular', async () => {
      const [ours, plain] = await app.read(`(async () => {
        const copy = document.body.appendChild(document.createElement('form'));
        copy.innerHTML = $('static').innerHTML;
        await new Promise(requestAnimationFrame);
        const states = [$('static'), copy].map((form) => ({
          entries: [...new FormData(form)],
          elements: [...form.querySelectorAll('*')].map((element) =>
            [...element.constructor.elementProperties.keys()].map((name) => JSON.stringify(element[name]))),
        }));
        copy.remove();
        return states;
      })()`);
      expect(ours).to.eql(plain);
      expect(ours.entries.join(' ')).to.equal('a,4 c,yes d,2 e,x e,y');
      expect(await app.read(`[...$('static').children].map((child) => child.value)`)).to.eql([
        4,
        'Ada',
        'yes',
        '2',
        ['x', 'y'],
        3,
        'Pear',
      ]);
      expect(await app.read(`$('static').querySelector('[slot]').assignedSlot.name`)).to.equal('suffix');
      expect(await app.read(`$('camel').clearLabel`)).to.equal('Wipe');
    });

    it('runs a handler once for each event', async () => {
      await app.act(`$('name').focus(); $('name').select()`);
      await app.type('name', 'Al');
      await app.type('tags', 'x\n');
      await app.click('#table >>> [part=sort-button]');
      expect((await heard()).join(' ')).to.equal('input,A input,Al change,Al blur,Al add,x n,ascending');
      expect(await app.read(`$('greeting').textContent`)).to.equal('Al');
    });

    it('binds a value both ways, and leaves the text as it is typed', async () => {
      await app.act(`$('price').focus(); $('price').select()`);
      await app.type('price', '2.50');
      expect([await app.read('view.price()'), await shownText('price')]).to.eql([2.5, '2.50']);
      await app.leave();
      expect((await heard()).map(([, value]) => value)).to.eql([2, 2, 2.5, 2.5]);
      await app.act('view.price.set(7)');
      expect(await shownText('price')).to.equal('7');
    });

    it('binds checked, indeterminate, unmasked and the sort both ways', async () => {
      await app.type('terms', ' ');
      expect(await app.read('[view.terms(), view.mixed()]')).to.eql([true, false]);
      await app.act(`$('code').focus(); $('code').select()`);
      await app.type('code', '9876');
      expect([await app.read('view.code()'), await shownText('code')]).to.eql(['9876', '98-76']);
      await app.click('#table >>> [part=sort-button]');
      await app.click('#table >>> [part=sort-button]');
      expect(await app.read('[view.sortField(), view.sortDirection()]')).to.eql(['n', 'descending']);
    });

    it('does not take the events of a field inside for its own', async () => {
      await app.type('in-tab', 'x');
      await app.click('#tabs >>> [part~=tab]:not([part~=selected])');
      expect(await heard()).to.eql([['tab', 'two']]);
    });

    it('binds open both ways, and calls a method through a template reference', async () => {
      await app.click('#show');
      expect(await app.read('view.open()')).to.be.true;
      await app.press('Escape');
      expect(await app.read('view.open()')).to.be.false;
      await app.act('view.open.set(true)');
      expect(await app.read(`$('dialog').matches(':state(open)')`)).to.be.true;
      expect((await heard()).join(' ')).to.equal('open,true open,false');
    });

    it('links an observable, and lets go of it for a plain value', async () => {
      await app.act(`view.first('a')`);
      await app.type('linked', 'b');
      expect(await app.read('view.first()')).to.equal('ab');
      await app.act(`view.linked.set('plain')`);
      expect(await app.read(`[$('linked').value, view.first()]`)).to.eql(['plain', 'ab']);
    });

    it('gives a query the element', async () => {
      expect(await app.read(`view.field().element === $('name')`)).to.be.true;
    });
  });
}
