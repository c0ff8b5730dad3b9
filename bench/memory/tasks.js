import { expectEqual } from '../lib/page.js';
import { rowTasks } from '../rows/tasks.js';

export const rowsTask = (mount) => ({ '1,000 rows': rowTasks(mount)['create 1,000'] });

export const observablesTask = (ko) => ({
  '100,000 observables'() {
    const all = new Array(100_000).fill(null);
    return {
      run: () => all.forEach((_, index) => (all[index] = ko.observable(index))),
      check: () => expectEqual(all.at(-1)(), 99_999),
    };
  },
});
