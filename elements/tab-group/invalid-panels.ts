/**
 * Lets the browser reach an invalid field in a hidden panel. Only a submission or `reportValidity()` goes on to focus
 * the field, and `checkValidity()` fires the same event. So `unhide` is called with true for a trial, and with false
 * before anything is painted. If focus has arrived by then, the panel has been selected.
 */
export function onTrial(invalid: Event, unhide: (isOn: boolean) => void): void {
  unhide(true);
  const endTrial = (): void => unhide(false);
  queueMicrotask(() => {
    // After a script, the browser has moved focus by now. After a click, it is still firing the event.
    if (invalid.eventPhase === Event.NONE) endTrial();
    else requestAnimationFrame(endTrial);
  });
}
