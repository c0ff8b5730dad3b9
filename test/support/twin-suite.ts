import { expect } from '@open-wc/testing';
import { ENTER, SCENARIOS, type Subject } from './twin-scenarios.js';

export interface Twins {
  title: string;
  ours: Subject;
  native: Subject;
  /** The twin for Enter, where browsers disagree on what Enter does in `native`. */
  nativeForEnter?: Subject;
  /** The scenarios in which the two differ on purpose, each with the reason. */
  differs?: Partial<Record<keyof typeof SCENARIOS, string>>;
}

/** Runs every scenario on a control and on its native twin, and expects the same from both. */
export function twinSuite({ title, ours, native, nativeForEnter = native, differs = {} }: Twins) {
  describe(`${title} beside its native twin`, () => {
    for (const [name, run] of Object.entries(SCENARIOS)) {
      const reason = differs[name];
      it(reason ? `${name}: differs, because ${reason}` : name, async () => {
        const expected = await run(name in ENTER ? nativeForEnter : native);
        const actual = await run(ours);
        if (reason) expect(actual).not.to.eql(expected);
        else expect(actual).to.eql(expected);
      });
    }
  });
}
