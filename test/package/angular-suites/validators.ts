import { beforeEach, describe, it } from 'node:test';
import { expect } from 'chai';

export function validatorTests(app) {
  const isValid = (id) => app.read(`$('${id}').matches('.ng-valid')`);
  const onBoth = (id, member) => app.read(`[$('${id}').${member}, $('native-${id}').${member}]`);

  async function enter(id, text) {
    await app.act(`$('${id}').focus(); $('${id}').select()`);
    await app.press('Backspace');
    await app.type(id, text);
  }

  /** Ours and its native twin have to agree with `valid`, and the element with its control. */
  async function expectValid(id, valid) {
    const ownValidity = await app.read(`$('${id}').validity.valid`);
    expect([await isValid(id), await isValid(`native-${id}`), ownValidity]).to.eql([valid, valid, valid]);
  }

  async function expectOfText(id, text, valid) {
    await enter(id, text);
    await enter(`native-${id}`, text);
    await expectValid(id, valid);
  }

  describe("Angular's validators, beside a native field", () => {
    beforeEach(() => app.show('validators'));

    for (const [pattern, good, bad] of [
      ['/^[a-z]+$/i', 'Ada', 'Ada1'],
      ['/\\d/', 'a1b', 'ab'],
      ['/^\\p{Lu}\\/$/u', 'A/', 'a/'],
      [`'[0-9]{2}'`, '12', '123'],
    ]) {
      it(`takes the pattern ${pattern}`, async () => {
        await app.act(`view.pattern.set(${pattern})`);
        await expectOfText('pattern', bad, false);
        expect(await app.message('pattern')).to.not.equal('');
        await expectOfText('pattern', good, true);
        expect(await app.message('pattern')).to.equal('');
      });
    }

    it('follows a pattern that changes, and takes an empty one for none', async () => {
      await expectOfText('pattern', '12', false);
      for (const [pattern, valid] of [
        ['/^\\d+$/', true],
        [`'[a-z]+'`, false],
        [`''`, true],
        ['/x/', false],
        [`''`, true],
        ['/x/', false],
        ['null', true],
      ]) {
        await app.act(`view.pattern.set(${pattern})`);
        await expectValid('pattern', valid);
      }
    });

    it('takes a global RegExp at every key', async () => {
      await app.act('view.pattern.set(/^[a-z]+$/g)');
      for (const key of 'abcd') {
        await app.type('pattern', key);
        expect(await isValid('pattern')).to.be.true;
      }
    });

    it('holds a control without a pattern or a length of its own to them', async () => {
      await app.act('view.pattern.set(/^1/)');
      await app.type('masked', '234');
      await app.type('tags', 'a\n');
      expect([await isValid('masked'), await isValid('tags')]).to.eql([false, false]);
      await enter('masked', '123');
      await app.type('tags', 'b\n');
      expect([await isValid('masked'), await isValid('tags')]).to.eql([true, true]);
    });

    it('takes minlength and maxlength, and null for none', async () => {
      await expectOfText('length', 'a', false);
      await expectOfText('length', 'abcdef', true);
      expect(await onBoth('length', 'value')).to.eql(['abcd', 'abcd']);
      await app.act('view.minlength.set(null); view.maxlength.set(null)');
      await expectOfText('length', 'a', true);
      await expectOfText('length', 'abcdef', true);
      expect(await onBoth('length', 'value')).to.eql(['abcdef', 'abcdef']);
    });

    it('takes required', async () => {
      for (const required of [true, false, true]) {
        await app.act(`view.required.set(${required})`);
        await expectValid('required', !required);
        await expectValid('terms', !required);
      }
    });

    it('takes email', async () => {
      await expectOfText('email', 'ada', false);
      await expectOfText('email', 'ada@example.com', true);
    });

    it('takes min and max', async () => {
      await expectOfText('range', '11', false);
      await expectOfText('range', '10', true);
      await expectOfText('range', '4', false);
      await app.act('view.min.set(null)');
      await expectValid('range', true);
    });

    it('leaves disabled to the form', async () => {
      for (const disabled of [true, false]) {
        await app.act(`view.disabled.set(${disabled})`);
        expect(await onBoth('disabled', 'disabled')).to.eql([disabled, disabled]);
        expect(await onBoth('reactive', 'disabled')).to.eql([true, true]);
        expect(await onBoth('always', 'disabled')).to.eql([true, true]);
      }
    });

    it('registers under a bound name', async () => {
      await app.act(`view.name.set('second')`);
      expect(await app.read('view.named().value')).to.eql({ second: 'Ada', 'native-second': 'Ada' });
    });
  });
}
