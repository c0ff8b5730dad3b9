import { define, supplyGlobals } from './patch.js';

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

export function installDataTransfer(): void {
  supplyGlobals({ DataTransfer: SimulatedDataTransfer });
  // happy-dom's files call themselves blobs.
  if (!Object.hasOwn(File.prototype, Symbol.toStringTag))
    define(File.prototype, Symbol.toStringTag, { value: 'File' });
}
