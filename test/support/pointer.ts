import { nextFrame } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';

/** Clicks the middle of an element with the real mouse. */
export async function clickOn(element) {
  await nextFrame();
  const { x, y, width, height } = element.getBoundingClientRect();
  await sendMouse({ type: 'click', position: [Math.round(x + width / 2), Math.round(y + height / 2)] });
}
