const SCHEMES = { auto: 'Auto', light: 'Light', dark: 'Dark' };
const KEY = 'knockon-gallery-scheme';

/** A browser may refuse storage. The choice then lasts only as long as the page. */
function withStorage(use: (storage: Storage) => string | null | undefined): string | undefined {
  try {
    return use(localStorage) ?? undefined;
  } catch {
    return undefined;
  }
}

let chosen = withStorage((storage) => storage.getItem(KEY)) ?? 'auto';

/** These are the classes that a theme knows. */
function apply(): void {
  document.documentElement.classList.toggle('ko-light', chosen === 'light');
  document.documentElement.classList.toggle('ko-dark', chosen === 'dark');
}

class SchemeSwitch extends HTMLElement {
  #buttons = Object.entries(SCHEMES).map(([value, textContent]) =>
    Object.assign(document.createElement('button'), {
      value,
      textContent,
      onclick: () => this.#choose(value),
    }),
  );

  constructor() {
    super();
    Object.assign(this.attachInternals(), { role: 'group', ariaLabel: 'Colour scheme' });
    this.attachShadow({ mode: 'open' }).append(...this.#buttons);
    this.#show();
  }

  #choose(scheme: string): void {
    chosen = scheme;
    withStorage((storage) => void storage.setItem(KEY, scheme));
    apply();
    this.#show();
  }

  #show(): void {
    for (const button of this.#buttons) {
      button.ariaPressed = String(button.value === chosen);
      button.part.value = button.value === chosen ? 'button pressed' : 'button';
    }
  }
}

apply();
customElements.define('knockon-gallery-scheme', SchemeSwitch);
