/** Copies the listing that it is in. */
class CopyButton extends HTMLElement {
  #status = Object.assign(document.createElement('span'), { role: 'status' });

  constructor() {
    super();
    const button = Object.assign(document.createElement('button'), { textContent: 'Copy' });
    button.part.add('button');
    button.addEventListener('click', () => void this.#copy());
    button.addEventListener('blur', () => this.#status.replaceChildren());
    this.attachShadow({ mode: 'open' }).append(this.#status, button);
  }

  async #copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(
        this.closest('.gallery-listing')?.querySelector('pre')?.textContent ?? '',
      );
      this.#status.textContent = 'Copied';
    } catch {
      this.#status.textContent = 'The browser refused. Select the text.';
    }
  }
}

customElements.define('knockon-gallery-copy', CopyButton);
