import type { ReactiveController, ReactiveControllerHost } from 'lit';

export interface UploadContext {
  /** Aborts when the user cancels, or when the file or the element is removed. */
  signal: AbortSignal;
  /** Reports how far it has got: a fraction from 0 to 1, or an amount and the total. */
  progress: (done: number, total?: number) => void;
}

export type UploadFunction = (file: File, context: UploadContext) => unknown;

/** One attempt to upload a file. */
export interface Upload {
  state: 'running' | 'done' | 'failed' | 'canceled';
  readonly controller: AbortController;
  /** Where in the list its file was last seen. */
  index: number;
  /** Missing until the first report. */
  fraction?: number;
  /** The message of the error with which it failed. */
  cause?: string;
}

/** The latest upload of each file. */
export class Uploads implements ReactiveController {
  readonly #uploads = new Map<File, Upload>();
  readonly #host: ReactiveControllerHost;
  readonly #changed: (file: File, upload: Upload) => void;
  #disconnectTimer?: ReturnType<typeof setTimeout>;

  /** `changed` is called when an upload starts or ends. */
  constructor(host: ReactiveControllerHost, changed: (file: File, upload: Upload) => void) {
    this.#host = host;
    this.#changed = changed;
    host.addController(this);
  }

  get(file: File): Upload | undefined {
    return this.#uploads.get(file);
  }

  some(state: Upload['state']): boolean {
    return [...this.#uploads.values()].some((upload) => upload.state === state);
  }

  async start(file: File, send: UploadFunction): Promise<void> {
    const upload: Upload = { state: 'running', controller: new AbortController(), index: -1 };
    const progress = (done: number, total = 1): void => {
      if (upload.state !== 'running' || !Number.isFinite(done / total)) return;
      upload.fraction = Math.min(Math.max(done / total, 0), 1);
      this.#host.requestUpdate();
    };
    this.cancel(file);
    this.#uploads.set(file, upload);
    this.#changed(file, upload);
    try {
      await send(file, { signal: upload.controller.signal, progress });
      this.#end(file, upload, 'done');
    } catch (error) {
      const cause = (error as Partial<Error> | undefined)?.message ?? error;
      this.#end(file, upload, 'failed', typeof cause === 'string' ? cause : undefined);
    }
  }

  cancel(file: File): void {
    const upload = this.#uploads.get(file);
    if (upload?.state !== 'running') return;
    this.#end(file, upload, 'canceled');
    upload.controller.abort();
  }

  /** Aborts and forgets the uploads of all but these files. */
  keep(files: File[]): void {
    for (const [file, upload] of this.#uploads) {
      // This runs for each push into a long list, which leaves the files where they were.
      if (files[upload.index] !== file) upload.index = files.indexOf(file);
      if (upload.index >= 0) continue;
      this.#uploads.delete(file);
      if (upload.state !== 'running') continue;
      upload.state = 'canceled';
      upload.controller.abort();
    }
  }

  hostConnected(): void {
    clearTimeout(this.#disconnectTimer);
  }

  hostDisconnected(): void {
    // Wait for a task before canceling, because an element that is only being moved is connected again by then.
    if (this.some('running')) {
      this.#disconnectTimer = setTimeout(() => this.#uploads.forEach((_, file) => this.cancel(file)), 0);
    }
  }

  /** Only the first outcome counts, because an upload function that ignores its signal still settles later. */
  #end(file: File, upload: Upload, state: Upload['state'], cause?: string): void {
    if (upload.state !== 'running') return;
    upload.state = state;
    upload.cause = cause;
    this.#changed(file, upload);
  }
}
