const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** Asks for memory until `witness` is freed. The buffers are never written, so they cost next to nothing. */
async function pressUntilFreed(witness) {
  do {
    // A reference that has been read holds its target until the task ends.
    await nextTask();
    for (let count = 0; count < 4; count++) new ArrayBuffer(2 ** 25);
    await nextTask();
  } while (witness.deref());
}

/** WebKit has no call for it. An object that has outlived one collection is freed only by a full one. */
async function collectByPressure() {
  const held = [{}];
  const old = new WeakRef(held[0]);
  await pressUntilFreed(new WeakRef({}));
  held.length = 0;
  await pressUntilFreed(old);
}

/** Resolves after a full garbage collection. */
export async function collectGarbage() {
  const { gc } = globalThis as any;
  // From a task of its own, no stale pointer on the stack keeps anything.
  if (gc) await gc({ type: 'major', execution: 'async' });
  else await collectByPressure();
}
