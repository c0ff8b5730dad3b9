/**
 * Replaces the global timers until `restore`. Timers that are due together run in the order in which they were set.
 * As with older fake clocks, one that is set without a delay is never due.
 */
export function fakeClock() {
  const { setTimeout, clearTimeout } = globalThis;
  const timers = new Map<number, { callback: () => void; due: number }>();
  let now = 0;
  let lastId = 0;
  Object.assign(globalThis, {
    setTimeout(callback: () => void, ...delay: number[]) {
      timers.set(++lastId, { callback, due: delay.length ? now + (delay[0] ?? 0) : Infinity });
      return lastId;
    },
    clearTimeout: (id: number) => timers.delete(id),
  });
  return {
    advance(milliseconds: number) {
      for (const end = now + milliseconds; now < end;) {
        now++;
        for (const [id, { callback, due }] of timers) {
          if (due > now) continue;
          timers.delete(id);
          callback();
        }
      }
    },
    restore: () => void Object.assign(globalThis, { setTimeout, clearTimeout }),
  };
}
