// The script of every page. It runs before the page is drawn, so that a chosen colour scheme does not flash. The
// gallery's buttons are in shadow roots, where an example's `document.querySelector('button')` does not find them.
import './copy-button.js';
import './scheme-switch.js';

/** An example's `style` attributes arrive under another name, because a strict policy would refuse them. */
function restoreStyles(): void {
  for (const element of document.querySelectorAll<HTMLElement>('[data-gallery-style]'))
    element.style.cssText = element.dataset.galleryStyle ?? '';
}

/** The list of elements may be taller than the window. `scrollIntoView` would also move where Tab starts. */
function revealCurrentLink(): void {
  const nav = document.querySelector('.gallery-nav');
  const link = nav?.querySelector<HTMLElement>('[aria-current=page]');
  if (nav && link) nav.scrollTop = link.offsetTop - nav.clientHeight / 2;
}

/** There is no server to take an example's form, so this shows what it would send. */
function showSubmission(event: SubmitEvent): void {
  const form = event.target as HTMLFormElement;
  const stage = form.closest('.gallery-stage');
  const method = event.submitter?.getAttribute('formmethod') ?? form.getAttribute('method');
  if (!stage || event.defaultPrevented || method?.toLowerCase() === 'dialog') return;
  event.preventDefault();
  const entries = Array.from(
    new FormData(form, event.submitter),
    ([name, value]) => `${name}=${value instanceof File ? value.name : value}`,
  );
  const status = stage.parentElement?.querySelector('.gallery-submission');
  if (status) status.textContent = `The form would send ${entries.join(', ') || 'nothing'}`;
}

// This fires once the markup is parsed, and before the examples' modules run.
document.addEventListener('readystatechange', restoreStyles, { once: true });
addEventListener('DOMContentLoaded', revealCurrentLink);
addEventListener('submit', showSubmission);
