/* global afterEach, beforeEach, describe, expect, it, jest, vi */
// The elements come first, to show that the order does not matter. Some of the runs also have a set-up file.
import 'knockon/elements';
import { fill, settled } from 'knockon/testing';
import { scenarios } from './scenarios/index.js';

const clock = typeof vi === 'undefined' ? jest : vi;
const isFake = process.env.TIMERS === 'fake';
if (isFake) clock.useFakeTimers();

function elapse(ms) {
  if (!isFake) return new Promise((resolve) => setTimeout(resolve, ms));
  clock.advanceTimersByTime(ms);
  return settled();
}

const equal = (actual, expected) => expect(actual).toEqual(expected);
scenarios({ describe, it, beforeEach, afterEach, equal, elapse });

// This has no twin, because a browser holds only real keys to the limit.
it('holds text that is filled in to minlength, and text that is assigned not', async () => {
  const field = document.body.appendChild(document.createElement('text-input'));
  Object.assign(field, { minlength: 3, value: 'a' });
  expect(field.validity.tooShort).toBe(false);
  await fill(field, 'ab');
  expect(field.validity.tooShort).toBe(true);
  field.remove();
});
