import { describe, it } from 'node:test';
import { expect } from 'chai';
import { typeErrors } from '../../support/type-errors.js';

const USES = `
  import { dirtyFlag, draft, snapshot } from './src/entries/editing.js';
  import './src/entries/numeric.js';
  import { postbox } from './src/entries/postbox.js';
  import { resource } from './src/entries/resource.js';
  import { observable, observableArray } from './src/signals/index.js';

  declare module './src/entries/postbox.js' {
    interface Topics { count: number; saved: void }
  }
  postbox.publish('saved');
  postbox.publish('undeclared', 'anything');
  postbox.subscribe('count', (count) => count.toFixed(), true);
  postbox.subscribe('count', function (count) { this.total += count; }, { total: 0 });
  observable(0).syncWith('count').publishOn('count', (value, latest) => value < (latest?.value ?? 0))().toFixed();
  observable('').subscribeTo('count', (count) => count.toFixed());
  observableArray(['']).syncWith('undeclared').push('a');
  // @ts-expect-error
  postbox.publish('count', 'one');
  // @ts-expect-error
  postbox.publish('count');
  // @ts-expect-error
  observable('').publishOn('count');
  // @ts-expect-error
  observable('').subscribeTo('count');

  const model = { price: observable(1).extend({ numeric: { precision: observable(2), style: 'percent' } }) };
  const text: string = draft(model).price.formatted();
  const isDirty: boolean = draft(model).isDirty() || dirtyFlag(model).isDirty();
  snapshot(model).restore({ keep: ['price', model.price] });
  // @ts-expect-error
  observable(1).extend({ rateLimit: 1 }).formatted;

  resource(async (signal) => [signal.aborted], { initialValue: [] }).value().length;
  // @ts-expect-error
  resource(async () => 1).value().toFixed();`;

describe('the types of the models', () => {
  it('follow topics, fields and fetchers', () => {
    expect(typeErrors(USES)).to.equal('');
  });
});
