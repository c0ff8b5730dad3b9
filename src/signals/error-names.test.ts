import { describe, it } from 'node:test';
import { expect } from 'chai';
import { markNamed, nameError, rewriteMessage } from './error-names.js';
import { attemptEach, raise } from './errors.js';

const byComponent = (error, name) => nameError(error, 'component', name);

describe('nameError', () => {
  it('keeps the error itself, even one whose message cannot be assigned', () => {
    const error = new DOMException('boom');
    expect(nameError(error, 'element', 'x-y')).to.equal(error);
    expect(error.message).to.equal('<x-y> boom');
  });

  it('makes anything else the cause of an error', () => {
    expect(byComponent(404, 'a')).to.include({ message: "Component 'a': 404", cause: 404 });
  });

  it('names only the innermost component', () => {
    expect(byComponent(byComponent(new Error('boom'), 'a'), 'b').message).to.equal("Component 'a': boom");
  });

  it('names the component around an element', () => {
    const error = nameError(new Error('boom'), 'element', 'x-y');
    expect(byComponent(error, 'a').message).to.equal("Component 'a': <x-y> boom");
  });

  it('names the component whose binding quotes the error of another, and none twice', () => {
    const error = byComponent(new Error('boom'), 'a');
    rewriteMessage(error, `In a binding: ${error.message}`);
    expect(byComponent(error, 'a').message).to.equal("In a binding: Component 'a': boom");
    expect(byComponent(error, 'b').message).to.equal("Component 'b': In a binding: Component 'a': boom");
  });

  it('does not repeat a name that errors which are thrown together have', () => {
    const errors = ['one', 'two'].map((text) => byComponent(new Error(text), 'a'));
    expect(() => {
      try {
        attemptEach(errors, raise);
      } catch (error) {
        throw byComponent(error, 'a');
      }
    }).to.throw(/^Error: Component 'a': one\nError: Component 'a': two$/);
  });

  it('goes by what it knows of an error, and not by its words', () => {
    const text = "Unknown component 'b'";
    expect(byComponent(new Error(text), 'a').message).to.equal(`Component 'a': ${text}`);
    expect(byComponent(markNamed(new Error(text), 'component', 'b'), 'a').message).to.equal(text);
    expect(nameError(new Error('no x-y-z here'), 'element', 'x-y').message).to.equal('<x-y> no x-y-z here');
  });
});
