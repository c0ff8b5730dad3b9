import { expectEqual } from '../lib/page.js';

/** The graphs, for a library that is reached through these five functions. */
export function signalTasks({ signal, computed, effect, read, write }) {
  /** Watches `nodes`, writes 1 to `writes` to `source`, and checks the sum of all that the effects saw. */
  function drive(source, nodes, writes, expected) {
    let sum = 0;
    for (const node of nodes) effect(() => void (sum += read(node)));
    let wanted = 0;
    for (let value = 0; value <= writes; value++) wanted += expected(value);
    return {
      run() {
        for (let value = 1; value <= writes; value++) write(source, value);
      },
      check: () => expectEqual(sum, wanted),
    };
  }
  const times = (length, make) => Array.from({ length }, (_, index) => make(index));

  return {
    create() {
      let sum = 0;
      return {
        run() {
          for (let index = 0; index < 20_000; index++) {
            const source = signal(1);
            const double = computed(() => read(source) * 2);
            effect(() => void (sum += read(double)));
          }
        },
        check: () => expectEqual(sum, 40_000),
      };
    },

    'deep chain'() {
      const source = signal(0);
      let last = source;
      for (let index = 0; index < 100; index++) {
        const previous = last;
        last = computed(() => read(previous) + 1);
      }
      return drive(source, [last], 2000, (value) => value + 100);
    },

    'broad fan-out'() {
      const source = signal(0);
      const nodes = times(500, (index) => computed(() => read(source) + index));
      return drive(source, nodes, 200, (value) => value * 500 + (499 * 500) / 2);
    },

    diamond() {
      const source = signal(0);
      const sides = times(5, (index) => computed(() => read(source) + index));
      const join = computed(() => sides.reduce((sum, side) => sum + read(side), 0));
      let last;
      effect(() => void (last = read(join)));
      // Only the end is checked, because Knockout also shows the states in between.
      return { ...drive(source, [], 10_000, () => 0), check: () => expectEqual(last, 50_010) };
    },

    'changing branches'() {
      const source = signal(0);
      const [even, odd] = [signal(2), signal(3)];
      const nodes = times(100, () => computed(() => read(read(source) % 2 ? odd : even)));
      return drive(source, nodes, 1000, (value) => (value % 2 ? 300 : 200));
    },
  };
}

/** For the libraries whose signals are functions. */
export const callable = { read: (node) => node(), write: (node, value) => node(value) };
