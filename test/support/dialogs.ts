import { aTimeout, fixtureCleanup } from '@open-wc/testing';

/** For `afterEach`. A removed dialog closes in a timer, and until then would pass its opener to the next test's. */
export function removeDialogs() {
  fixtureCleanup();
  return aTimeout(0);
}
