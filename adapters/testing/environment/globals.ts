import { supply, supplyGlobals } from './patch.js';

function escapeIdentifier(text: string): string {
  return text
    .replace(/[^\w\u0080-\uffff-]/g, '\\$&')
    .replace(/^(-?)(\d)/, (_, dash: string, digit: string) => `${dash}\\3${digit} `);
}

/** jsdom drops a value that it does not accept. */
function supports(property: string, value = ''): boolean {
  const { style } = document.createElement('div');
  style.setProperty(property, value);
  return !!style.getPropertyValue(property);
}

/** The part of `DataTransfer` by which a script makes a `FileList`, or a paste or a drop. */
class SimulatedDataTransfer {
  readonly #files: File[] = [];
  readonly #texts = new Map<string, string>();
  readonly items = Object.assign([] as object[], {
    add: (file: File): void => {
      this.#files.push(file);
      this.items.push({ kind: 'file', type: file.type, getAsFile: () => file });
    },
  });

  get files(): FileList {
    const files = [...this.#files];
    return Object.create(FileList.prototype, {
      ...Object.getOwnPropertyDescriptors<object>(files),
      item: { value: (index: number) => files[index] ?? null },
      [Symbol.iterator]: { value: () => files.values() },
    }) as FileList;
  }

  get types(): string[] {
    return [...this.#texts.keys(), ...(this.#files.length ? ['Files'] : [])];
  }

  getData(type: string): string {
    return this.#texts.get(type === 'text' ? 'text/plain' : type) ?? '';
  }

  setData(type: string, text: string): void {
    this.#texts.set(type === 'text' ? 'text/plain' : type, text);
  }
}

export function installGlobals(): void {
  supplyGlobals({ CSS: {}, DataTransfer: SimulatedDataTransfer });
  supply(CSS, { escape: escapeIdentifier, supports });
  supply(CSSStyleSheet.prototype, {
    replaceSync(text: string): void {
      // jsdom parses a whole sheet only for a `<style>` in the document.
      const style = Object.assign(document.createElement('style'), { textContent: text });
      document.head.append(style);
      const rules = [...(style.sheet?.cssRules ?? [])];
      style.remove();
      while (this.cssRules.length) this.deleteRule(0);
      for (const { cssText } of rules) this.insertRule(cssText, this.cssRules.length);
    },
    replace(text: string): Promise<CSSStyleSheet> {
      this.replaceSync(text);
      return Promise.resolve(this);
    },
  });
}
