import { describe, it } from 'node:test';
import { expect } from 'chai';
import ts from 'typescript';
import { shortenMembers } from '../../scripts/build/shorten-members.mjs';

function compile(code) {
  const options = { target: ts.ScriptTarget.ES2022, noLib: true, types: [] };
  const getSourceFile = (name) => ts.createSourceFile(name, code, options.target);
  const program = ts.createProgram(['main.ts'], options, {
    ...ts.createCompilerHost(options),
    getSourceFile,
  });
  let output = '';
  program.emit(undefined, (_name, text) => (output = text), undefined, false, {
    before: [shortenMembers(program)],
  });
  return output;
}

const run = (code) => import(`data:text/javascript,${encodeURIComponent(code)}`);

describe('shortening internal members', () => {
  it('follows overrides, optional chains and destructuring', async () => {
    const output = compile(`
      class Source { message = 'a'; settle() { return this.message; } }
      class Child extends Source { override settle() { return super.settle() + 'b'; } }
      const node: Source | undefined = new Child();
      const { message: first } = node;
      export const result = first + node?.settle();`);
    expect(output).not.to.match(/message|settle/);
    expect((await run(output)).result).to.equal('aab');
  });

  it('leaves other members, and the same names on other objects', async () => {
    const { node, plain, other, message } = await run(
      compile(`
        class Source { flags = 1; message = 2; }
        export const node = new Source();
        export const { message } = node;
        export const plain = { message: node.message };
        export const other = new (class Other { message = plain.message; })();`),
    );
    expect([node.flags, node.message, message, plain.message, other.message]).to.eql([1, undefined, 2, 2, 2]);
  });

  it('refuses a parameter property, which it cannot rename', () => {
    expect(() =>
      compile('class Source { constructor(public message: string) {} } new Source("a").message;'),
    ).to.throw('Cannot shorten message');
  });
});
