import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { handlerFor, installBuiltInHandlers, installKnockout, installOptionalHandlers } from './hooks.js';

const SOURCE = new URL('../../', import.meta.url);
const HOOKS = 'bindings/core/hooks.ts';
const read = (path) => readFileSync(new URL(path, SOURCE), 'utf8');

describe('the hooks', () => {
  it('are installed by the files that their table names, and by no others', () => {
    const text = read(HOOKS);
    const listed = [...text.matchAll(/\| `(install\w+)` +\| (\S+)/g)].map(
      ([, name, file]) => `${name} ${file}`,
    );
    const installers = [...text.matchAll(/export function (install\w+)/g)].map(([, name]) => name);
    const calls = readdirSync(SOURCE, { recursive: true, encoding: 'utf8' })
      .map((file) => file.replaceAll('\\', '/'))
      .filter((file) => /(?<!\.test)\.ts$/.test(file) && file !== HOOKS)
      .flatMap((file) => {
        const source = read(file);
        return installers.filter((name) => source.includes(`${name}(`)).map((name) => `${name} ${file}`);
      });
    expect(calls).to.have.members(listed).and.not.be.empty;
  });

  it("find a handler by Knockout's lookup, or else the built-in one, and then among the optional ones", () => {
    const [optional, builtIn, knockouts] = [{}, {}, {}];
    const only = (handler) => (key) => (key === 'both' ? handler : undefined);
    installOptionalHandlers({ both: optional, extra: optional });
    expect(handlerFor('both')).to.equal(optional);
    installBuiltInHandlers(only(builtIn));
    expect(handlerFor('both')).to.equal(builtIn);
    installKnockout({ getBindingHandler: only(knockouts), readDefinition: (_name, config) => config });
    installBuiltInHandlers(only(builtIn));
    expect(handlerFor('both')).to.equal(knockouts);
    expect(handlerFor('extra')).to.equal(optional);
  });
});
