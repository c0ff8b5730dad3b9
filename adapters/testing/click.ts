import { describe } from '../../src/signals/describe.js';
import { describeElement, obstacleToUsing } from './accessibility.js';
import { pressPointer } from './gestures.js';
import { outsideAct, settled } from './settled.js';
import { requireDom } from './tree.js';

/** Presses the element as a pointer does, and waits for what that renders. Rejects if a user could not press it. */
export async function click(element: Element): Promise<void> {
  requireDom('click');
  if (!(element instanceof Element))
    throw new TypeError(`click: expected an element, but got ${describe(element)}.`);
  await outsideAct(async () => {
    await settled();
    const obstacle = obstacleToUsing(element);
    if (obstacle) throw new Error(`click: ${describeElement(element)} is ${obstacle}.`);
    pressPointer(element);
    await settled();
  });
}
