/** The `keyCode` that browsers give to a key that an input method is handling. */
const IME_KEY_CODE = 229;

/**
 * Whether a key belongs to an input method. Safari ends a composition before its last key, so only `keyCode`
 * identifies that one.
 */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === IME_KEY_CODE;
}

/** The modifiers that make a key a command. Windows reports AltGr, which types letters, as Ctrl and Alt. */
export function modifiersOf(event: KeyboardEvent): { command: boolean; alt: boolean } {
  const typing = event.getModifierState('AltGraph');
  return { command: event.metaKey || (event.ctrlKey && !typing), alt: event.altKey && !typing };
}
