// A task is a function that sets the scene in `main` and returns `run`, `check`, and perhaps `end`.

const main = () => document.querySelector('main');
const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

export function expectEqual(actual, expected) {
  if (actual !== expected) throw new Error(`The work was not done: expected ${expected}, got ${actual}.`);
}

export function expose(tasks) {
  let scene;
  window.bench = {
    tasks: Object.keys(tasks),

    async prepare(name) {
      scene = await tasks[name](main().appendChild(document.createElement('div')));
      // No collection is forced: that discards the optimised code of any library whose objects have all died.
      await frame();
    },

    /** In milliseconds: until the script has ended, and until style and layout are done too. */
    async run() {
      const start = performance.now();
      await scene.run();
      const script = performance.now() - start;
      void document.body.offsetHeight;
      return { script, layout: performance.now() - start };
    },

    async end() {
      scene.check();
      await scene.end?.();
      scene = undefined;
      main().replaceChildren();
      await frame();
    },
  };
}
