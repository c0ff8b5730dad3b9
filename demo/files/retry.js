/** An action for a "Try again" button. Success takes the button away, so the page's heading gets the focus. */
export const retry = (resource) => async () => {
  const button = document.activeElement;
  await resource.reload();
  if (!resource.error() && [button, document.body].includes(document.activeElement))
    document.querySelector('component-outlet h2')?.focus();
};
