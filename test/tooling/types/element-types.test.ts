import { describe, it } from 'node:test';
import { expect } from 'chai';
import { typeErrors } from '../../support/type-errors.js';

// An unused `@ts-expect-error` is an error too, so the sample checks both what must compile and what must not.
const SAMPLE = `
import { each, html, KnockonElement, link, model, observable, observableArray, property, pureComputed, types,
  unlink, watch, type Observable, type PropValue } from './src/entries/index.js';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const same = <Expected>() => <Actual>(_value: Actual, ..._proof: Same<Actual, Expected> extends true ? [] : [never]) => {};
declare function valueOf<const Declaration>(declaration: Declaration): PropValue<Declaration>;

class Counter extends KnockonElement {
  @property({ type: Number, reflect: true, validator: (n: number) => n >= 0 }) accessor seats = 0;
  @property(types.oneOf('a', 'b')) accessor row: 'a' | 'b' = 'a';
  @property() accessor label = '';
  override render() {
    const seats: number = this.signals.seats();
    return html\`<input \${model(this.signals.label)}>\${watch(this.signals.seats)}\${seats}\`;
  }
}

export class Declared extends Counter {
  static override properties = { a: types.number, b: Number, c: { type: Date, required: true }, d: [String, Number] };
}

export class WithField extends KnockonElement {
  override readonly internals = this.attachInternals();
}

export class WithAssignment extends KnockonElement {
  constructor() {
    super();
    this.internals = this.attachInternals();
  }
}

const el = new Counter();
same<Observable<number>>()(el.signals.seats);
same<'a' | 'b'>()(el.signals.row());
// @ts-expect-error
el.signals.seats('many');
// @ts-expect-error
el.signals.missing;

link(el, 'seats', observable(1));
link(el, 'seats', pureComputed(() => 1));
link(el, 'seats', observable<number>());
unlink(el, 'seats');
// @ts-expect-error
link(el, 'seats', observable('one'));
// @ts-expect-error
link(el, 'seats', () => 1);
// @ts-expect-error
unlink(el, 'missing');

each(observableArray([{ id: 1 }]), (item, index) => [same<number>()(item.id), same<number>()(index)]);
each(pureComputed(() => ['a']), (item) => same<string>()(item));
each(['a'], (item) => same<string>()(item));
// @ts-expect-error
model('text');

same<number>()(valueOf(types.number));
same<number | undefined>()(valueOf(types.Number));
same<string | undefined>()(valueOf(String));
same<Date>()(valueOf({ type: Date, required: true }));
same<Date | undefined>()(valueOf(types.instanceof(Date)));
same<unknown[] | undefined>()(valueOf(Array));
same<boolean>()(valueOf({ type: types.boolean, reflect: true }));
same<'a' | 'b'>()(valueOf({ type: types.oneOf('a', 'b'), default: 'a' }));
same<1 | 2 | undefined>()(valueOf(types.oneOf([1, 2])));
same<string | number>()(valueOf({ type: types.oneOfType(String, types.Number), default: 0 }));
same<number[] | undefined>()(valueOf(types.arrayOf(Number)));
same<{ id: number; name: string | undefined } | undefined>()(
  valueOf(types.shape({ id: { type: Number, required: true }, name: String })),
);
`;

describe('the types of the element base', () => {
  it('infer what a user would expect, and refuse mistakes', () => {
    expect(typeErrors(SAMPLE)).to.equal('');
  });
});
