/**
 * Lets the browser reach an invalid field in a hidden panel. Only a submission or `reportValidity()` goes on to focus
 * the field, and `checkValidity()` fires the same event. So the panel is unhidden on trial, and hidden again before
 * anything is painted unless `isSelected` says that focus has arrived.
 */
export function unhideOnTrial(panel: HTMLElement, invalid: Event, isSelected: () => boolean): void {
  panel.hidden = false;
  const endTrial = (): void => {
    panel.hidden = !isSelected();
  };
  queueMicrotask(() => {
    // After a script, the browser has moved focus by now. After a click, it is still firing the event.
    if (invalid.eventPhase === Event.NONE) endTrial();
    else requestAnimationFrame(endTrial);
  });
}
