import { whenReady } from 'knockon';
import './gallery-nav.js';
import { loadElements } from './manifest.js';

/** Starts a page of the gallery. `show` gets the elements, and the `<main>` to fill. A failure shows on the page. */
export async function start(show) {
  const main = document.querySelector('main');
  try {
    const elements = await loadElements();
    document.querySelector('gallery-nav').elements = elements;
    await show(elements, main);
    await whenReady(main);
  } catch (error) {
    report(`This page did not load in full. ${error.message}`);
    reportError(error);
  } finally {
    main.removeAttribute('aria-busy');
  }
}

export function report(textContent) {
  const notice = Object.assign(document.createElement('p'), {
    className: 'card',
    role: 'alert',
    textContent,
  });
  document.querySelector('main').prepend(notice);
}
