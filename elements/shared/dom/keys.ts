/** Whether a key belongs to an input method. Safari ends a composition before its last key, which it marks with 229. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}

/** The modifiers that make a key a command. Windows reports AltGr, which types letters, as Ctrl and Alt. */
export function modifiersOf(event: KeyboardEvent): { command: boolean; alt: boolean } {
  const typing = event.getModifierState('AltGraph');
  return { command: event.metaKey || (event.ctrlKey && !typing), alt: event.altKey && !typing };
}
