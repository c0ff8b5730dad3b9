import { beforeEach, describe, it } from 'node:test';
import { expect } from 'chai';

export function validationTests(app) {
  const field = (name, member) => app.read(`view.form.controls.${name}.${member}`);

  describe('forms', () => {
    beforeEach(() => app.show('validation'));

    it('shows the errors of Angular validators once touched, and lets go of them', async () => {
      await app.type('user', 'ad');
      expect(await app.message('user')).to.equal('');
      expect(await app.read(`$('user').validity.valid`)).to.be.false;
      await app.leave();
      expect(await app.message('user')).to.equal('The length must be at least 3.');
      await app.type('user', 'min');
      expect(await app.message('user')).to.equal('That name is reserved.');
      expect(await field('user', 'errors')).to.eql({ reserved: true });
      await app.type('user', 's');
      expect(await app.message('user')).to.equal('');
      expect(await field('user', 'valid')).to.be.true;
    });

    it('shows errors that come late, or are set silently', async () => {
      await app.type('user', 'grace');
      await app.leave();
      expect(await app.message('user')).to.equal('It is taken.');
      await app.act(`view.form.controls.user.setErrors({ server: { message: 'Try later.' } })`);
      expect(await app.message('user')).to.equal('Try later.');
      await app.act(`view.form.controls.user.setValue('alan', { emitEvent: false })`);
      expect(await app.message('user')).to.equal('');
    });

    it('is invalid with unreadable text, which stays until a reset', async () => {
      await app.type('seats', '1-2');
      expect(await field('seats', 'value')).to.be.null;
      expect(await field('seats', 'errors')).to.eql({ badInput: '“1-2” is not a number.' });
      expect(await app.read(`$('seats').shadowRoot.querySelector('input').value`)).to.equal('1-2');
      await app.act('view.form.reset()');
      expect(await app.read(`$('seats').shadowRoot.querySelector('input').value`)).to.equal('');
      expect(await field('seats', 'valid')).to.be.true;
    });

    it('follows a constraint that changes, and a custom validity', async () => {
      await app.type('seats', '8');
      await app.act('view.max.set(5)');
      expect(await field('seats', 'errors')).to.eql({ rangeOverflow: 'Enter 5 or less.' });
      expect(await app.read(`$('too-many').textContent`)).to.equal('true');
      await app.act(`view.max.set(9); $('seats').setCustomValidity('Sold out.')`);
      expect(await field('seats', 'errors')).to.eql({ customError: 'Sold out.' });
      await app.act(`$('seats').setCustomValidity('')`);
      expect(await field('seats', 'valid')).to.be.true;
    });

    it('announces each edit once, also when it changes validity', async () => {
      await app.act(
        `window.heard = []; view.form.controls.seats.valueChanges.subscribe((n) => heard.push(n))`,
      );
      await app.type('seats', '99');
      await app.leave();
      expect(await app.read('heard')).to.eql([9, 99]);
    });

    it('holds value and validity back with updateOn: blur', async () => {
      await app.type('email', 'ada');
      expect([await field('email', 'value'), await field('email', 'valid')]).to.eql(['', true]);
      await app.press('Tab');
      expect(await field('email', 'value')).to.equal('ada');
      expect(await field('email', 'errors')).to.have.keys('typeMismatch');
    });

    it('takes a held-back value and shows the messages on submission', async () => {
      await app.act(`$('city').focus(); $('city').select()`);
      await app.type('city', 'Rome');
      await app.leave();
      expect(await field('city', 'value')).to.equal('Paris');
      await app.click('#submit');
      expect(await field('city', 'value')).to.equal('Rome');
      expect(await app.message('user')).to.equal('Please fill in this field.');
    });

    it('goes back to the default value with a reset button', async () => {
      await app.type('city', 'x');
      await app.click('#submit');
      await app.click('#reset');
      expect([await app.read(`$('city').value`), await field('city', 'value')]).to.eql(['Paris', 'Paris']);
      expect(await app.message('user')).to.equal('');
    });

    it('ignores a field in a slot', async () => {
      await app.act(`$('user').focus()`);
      await app.type('inner', 'x');
      expect([await field('user', 'dirty'), await field('user', 'touched')]).to.eql([false, false]);
    });

    it('works with ngModel, and with messages of its own', async () => {
      await app.act(`$('nick').focus(); $('nick').select()`);
      await app.press('Backspace', 'Tab');
      expect(await app.read('view.nick()')).to.equal('');
      expect(await app.message('nick')).to.equal('Choose a nickname.');
      await app.act(`view.nick.set('Al')`);
      expect([await app.read(`$('nick').value`), await app.message('nick')]).to.eql(['Al', '']);
      await app.act('view.locked.set(true)');
      expect(await app.read(`$('nick').disabled`)).to.be.true;
    });

    it('works under another prefix, and with a tag that is defined late', async () => {
      await app.act(`$('count').focus()`);
      await app.press('ArrowUp');
      expect(await app.read('view.count()')).to.equal(4);

      await app.act('view.defineLateTag()');
      expect(await app.read(`$('late').checked`)).to.be.true;
      await app.type('late', ' ');
      expect(await app.read('view.late()')).to.be.false;
      expect(await app.read(`$('late').matches('.ng-invalid')`)).to.be.true;
    });

    it('follows a control that is swapped for another', async () => {
      await app.act('window.old = view.swapped(); view.spare.markAsTouched(); view.swapped.set(view.spare)');
      expect(await app.message('swapped')).to.equal('Enter an email address.');
      await app.act(`old.reset('gone')`);
      expect(await app.read(`$('swapped').value`)).to.equal('x');
      expect(await app.message('swapped')).to.equal('Enter an email address.');
    });
  });
}
