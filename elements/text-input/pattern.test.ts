import { expect, fixture } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import './define.js';

const make = (attributes = ''): Promise<any> => fixture(`<text-input ${attributes}></text-input>`);

function accepts(input, value) {
  input.value = value;
  return input.checkValidity();
}

describe('the pattern of <text-input>', () => {
  it('takes a RegExp with the meaning of its test', async () => {
    const input = await make();
    for (const pattern of [/\d/, /^[a-z]+$/i, /^[\w-]+$/, /b/g, /b/y, /^\p{Lu}/u, /^a\/b$|1/]) {
      input.pattern = pattern;
      for (const text of ['a1', 'AB', 'ab', 'ab', 'b-', 'a/b', 'É'])
        expect(accepts(input, text), `${pattern} ${text}`).to.equal(new RegExp(pattern).test(text));
      expect(pattern.lastIndex).to.equal(0);
      expect(accepts(input, '')).to.equal(true);
    }
    expect(input.hasAttribute('pattern')).to.equal(false);
  });

  it("follows typing, with the browser's own message", async () => {
    const input = Object.assign(await make(), { pattern: /\d/ });
    const native = Object.assign(document.createElement('input'), { pattern: '\\d', value: 'a' });
    input.focus();
    await sendKeys({ type: 'a' });
    expect([input.validity.patternMismatch, input.validationMessage]).to.eql([
      true,
      native.validationMessage,
    ]);
    await sendKeys({ type: '1' });
    expect(input.validity.valid).to.equal(true);
  });

  it('tests each of several addresses', async () => {
    const input = Object.assign(await make('type="email" multiple'), { pattern: /\.org$/ });
    expect([accepts(input, 'a@b.org, c@d.org'), accepts(input, 'a@b.com, c@d.org')]).to.eql([true, false]);
  });

  it('keeps a RegExp whose text a framework writes to the attribute too', async () => {
    const input = Object.assign(await make(), { pattern: /b/i });
    input.setAttribute('pattern', '/b/i');
    expect([input.pattern, accepts(input, 'AB')]).to.eql(['/b/i', true]);
    input.removeAttribute('pattern');
    expect([input.pattern, accepts(input, 'A')]).to.eql([undefined, true]);
  });

  it('reads an attribute as a RegExp only where the slashes could match nothing', async () => {
    const anchored = await make('pattern="/^[a-z]+$/i"');
    expect([accepts(anchored, 'AB'), accepts(anchored, 'A1')]).to.eql([true, false]);
    const path = await make('pattern="/[a-z]+/"');
    expect([accepts(path, '/ab/'), accepts(path, 'ab')]).to.eql([true, false]);
  });
});
