import { expect } from '@open-wc/testing';
import { ENTER, SCENARIOS, type Subject } from './twin-scenarios.js';

export interface Twins {
  title: string;
  ours: Subject;
  native: Subject;
  /** Another twin for the scenarios in which browsers disagree on what `native` does. */
  standIns?: Partial<Record<keyof typeof SCENARIOS, Subject>>;
  /** The scenarios in which the two differ on purpose, each with the reason. */
  differs?: Partial<Record<keyof typeof SCENARIOS, string>>;
}

/** Makes `twin` the stand-in for every scenario of Enter in the control. */
export const forEnter = (twin: Subject) => Object.fromEntries(Object.keys(ENTER).map((name) => [name, twin]));

/** Runs every scenario on a control and on its native twin, and expects the same from both. */
export function twinSuite({ title, ours, native, standIns = {}, differs = {} }: Twins) {
  describe(`${title} beside its native twin`, () => {
    for (const [name, run] of Object.entries(SCENARIOS)) {
      const reason = differs[name];
      it(reason ? `${name}: differs, because ${reason}` : name, async () => {
        const expected = await run(standIns[name] ?? native);
        const actual = await run(ours);
        if (reason) expect(actual).not.to.eql(expected);
        else expect(actual).to.eql(expected);
      });
    }
  });
}
