import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { FormValue, Problem } from '../../src/element/form-control.js';
import { ADOPT_NODES } from '../../src/element/hydration/server-root.js';
import { SERVER_STYLES } from '../../src/element/hydration/server-styles.js';
import { followLocale } from '../../src/element/localize/lang-watch.js';
import { property } from '../../src/element/property.js';
import { shipped } from '../../src/element/shipped.js';
import { fill } from '../shared/data/fill.js';
import { defaultAction } from '../../src/element/default-action.js';
import { fieldStyles } from '../shared/form/field.styles.js';
import { ListValue } from '../shared/form/list-value.js';
import { baseStyles } from '../shared/styles/base.styles.js';
import { acceptDrops } from './drop-target.js';
import { PICKER_OVER_ZONE, styles } from './file-drop.styles.js';
import { FILES, toFileList } from './file-list.js';
import { renderRow, statusText } from './file-row.js';
import { formatSize, sizeType } from './file-size.js';
import { LabelledFileField } from './labelled-field.js';
import { acceptPatterns, pickerPatterns, screen, type Offer, type RejectReason } from './screening.js';
import { Uploads, type UploadFunction } from './uploads.js';

export type { RejectReason } from './screening.js';
export type { UploadContext, UploadFunction } from './uploads.js';

/** The `detail` of a `reject` event. */
export interface Rejection {
  file: File;
  reason: RejectReason;
  /** The reason as the user reads it. */
  message: string;
}

/**
 * A place to drop files or browse for them, which can upload each one.
 *
 * @tagname file-drop
 * @slot prompt - Replaces the icon and text of the drop zone.
 * @csspart zone - The drop zone, which browses when it is clicked.
 * @csspart rejection - The reason why a file was refused.
 * @csspart list - The list of files.
 * @csspart file - A row of the list.
 * @csspart name - A file's name.
 * @csspart size - A file's size.
 * @csspart status - The status of an upload.
 * @csspart progress - The progress bar of an upload.
 * @csspart cancel - The button that cancels an upload.
 * @csspart retry - The button that starts an upload again.
 * @csspart remove - The button that removes a file.
 * @cssstate dragging - Files are being dragged over it.
 * @cssstate uploading - An upload is under way.
 * @fires {Event} input - The user has added or removed files.
 * @fires {Event} change - The user has added or removed files.
 * @fires {CustomEvent<Rejection>} reject - A file was refused. `detail` has the `file`, a `reason` and a `message`.
 */
@shipped
export class FileDrop extends LabelledFileField {
  static override styles: CSSResultGroup = [baseStyles, fieldStyles, styles];

  /** The accepted files. Those that code puts here are neither checked nor uploaded. */
  @property({ type: FILES, default: [] }) accessor value!: File[];

  /** The extensions and media types that it takes, in any case and separated by commas, such as `.pdf, image/*`. */
  @property({ type: String, default: '' }) accessor accept!: string;

  /** Takes several files, and adds new ones to those that it has. Without it, a new file replaces the old. */
  @property({ type: Boolean, reflect: true, default: false }) accessor multiple!: boolean;

  /**
   * The size of the largest file that it takes, in bytes. Text such as `500KB` or `1.5GB` is converted, at 1,024
   * bytes to the KB.
   */
  @property({ type: sizeType }) accessor maxSize!: number | undefined;

  /** Uploads a file that the user has added, and returns a promise. */
  @property({ type: Function, attribute: false }) accessor upload!: UploadFunction | undefined;

  #rejections: Rejection[] = [];
  #announcement = '';
  /** Whether the user has tried to submit, or has otherwise touched the control, since the files last changed. */
  #touchedSinceChange = false;

  readonly #uploads = new Uploads(this, (file, upload) => {
    this.#announcement = `${file.name}: ${statusText(upload, this)}`;
    this.syncForm();
    this.requestUpdate();
  });

  readonly #listValue = new ListValue(
    this,
    () => this.#files,
    () => super.syncForm(),
  );

  /** A field, because in a private method of a decorated class esbuild would take `super` for this class. */
  readonly #touchForChange = (): void => super.touch();

  constructor() {
    super();
    this.addEventListener('click', (event) => this.#onClick(event), { capture: true });
    acceptDrops(this, {
      canDrop: () => this.#editable,
      hover: (over) => this.toggleState('dragging', over),
      drop: (offers) => this.#add(offers),
    });
  }

  /** @internal */
  protected override get nativeType(): string {
    return 'file';
  }

  /** The native spelling of `value`, as a `FileList`. */
  get files(): FileList {
    return toFileList(this.#files);
  }

  set files(files: FileList | null) {
    if (files) this.value = [...files];
  }

  /** A linked observable may hold null. */
  get #files(): File[] {
    return this.value ?? [];
  }

  get #editable(): boolean {
    return !this.isDisabled && !this.readonly;
  }

  protected get formValue(): FormValue {
    return this.#listValue.formValue(this.#files.length);
  }

  protected override get formState(): FormValue {
    return null;
  }

  protected get focusTarget(): HTMLElement | null | undefined {
    return this.shadowRoot?.getElementById('control');
  }

  protected validate(): Problem | undefined {
    const uploads = this.#uploads;
    if (this.required && !this.#files.length) {
      return { flags: { valueMissing: true }, message: this.fileRequiredLabel };
    }
    const incomplete = uploads.some('failed') || uploads.some('canceled');
    if (!incomplete && !uploads.some('running')) return undefined;
    return {
      flags: { customError: true },
      message: incomplete ? this.uploadIncompleteLabel : this.uploadWaitLabel,
    };
  }

  /** An upload that is under way is not shown as an error until the user tries to submit. */
  protected override get visibleError(): string {
    const message = super.visibleError;
    return message === this.uploadWaitLabel && !this.#touchedSinceChange ? '' : message;
  }

  protected override touch(): void {
    this.#touchedSinceChange = true;
    super.touch();
  }

  /** This runs synchronously on every change of `value`, so it is where the uploads of removed files are aborted. */
  protected override syncForm(): void {
    this.#uploads.keep(this.#files);
    this.#listValue.sync();
  }

  /** Browses on `click()` and on a click on an outer label, but not on one in the blank space between the parts. */
  #onClick(event: MouseEvent): void {
    if (event.composedPath()[0] !== this) return;
    const { left, right, top, bottom } = this.getBoundingClientRect();
    const byPointer = event.detail > 0;
    const withinHost = event.x >= left && event.x <= right && event.y >= top && event.y <= bottom;
    if (byPointer && withinHost) return;
    defaultAction(event, () => this.#browse());
  }

  #browse(): void {
    if (!this.#editable) return;
    this.focus();
    this.shadowRoot?.querySelector('input')?.click();
  }

  #onPickerChange(event: Event): void {
    const picker = event.target as HTMLInputElement;
    const offers = [...(picker.files ?? [])].map((file) => ({ file }));
    event.stopPropagation();
    // Clear the picker, because it fires no `change` when the same files are chosen twice in a row.
    picker.value = '';
    this.#add(offers);
  }

  #add(offers: Offer[]): void {
    if (!this.#editable || !offers.length) return;
    const { accepted, refused } = screen(offers, this.#files, this);
    const rejections = refused.map(({ file, reason }) => ({
      file,
      reason,
      message: this.#rejectionMessage(file, reason),
    }));
    this.#rejections = rejections;
    this.requestUpdate();
    if (accepted.length) {
      this.#announcement = fill(this.addedLabel, { name: accepted.map(({ name }) => name).join(', ') });
      this.value = this.multiple ? [...this.#files, ...accepted] : accepted;
      for (const file of accepted) this.#startUpload(file);
      this.#commit();
    }
    for (const detail of rejections) {
      this.dispatchEvent(new CustomEvent('reject', { detail, bubbles: true, composed: true }));
    }
  }

  #rejectionMessage(file: File, reason: RejectReason): string {
    const locale = followLocale(this);
    const label = {
      folder: this.fileFolderLabel,
      type: this.fileWrongTypeLabel,
      size: this.fileTooLargeLabel,
      count: this.fileTooManyLabel,
      duplicate: this.duplicateLabel,
    }[reason];
    return fill(label, {
      name: file.name,
      size: formatSize(file.size, locale),
      max: formatSize(this.maxSize ?? 0, locale),
      accept: acceptPatterns(this.accept).join(', '),
    });
  }

  #startUpload(file: File): void {
    // A linked observable may have refused the file.
    if (this.upload && this.#files.includes(file)) void this.#uploads.start(file, this.upload);
  }

  #remove(file: File): void {
    this.#rejections = [];
    this.#announcement = '';
    this.value = this.#files.filter((other) => other !== file);
    this.#commit();
  }

  /**
   * Fires `input` and `change`. `emit('change')` would call this class's `touch()`, and so show a running upload as
   * an error.
   */
  #commit(): void {
    this.#touchedSinceChange = false;
    this.#touchForChange();
    this.emit('input');
    this.dispatchEvent(new Event('change', { bubbles: true, composed: true }));
  }

  protected override update(changed: PropertyValues): void {
    const rows = (): Element[] => [...this.renderRoot.querySelectorAll('li')];
    const focused = this.shadowRoot?.activeElement;
    const index = focused ? rows().findIndex((row) => row.contains(focused)) : -1;
    super.update(changed);
    this.toggleState('uploading', this.#uploads.some('running'));
    if (index < 0 || focused?.isConnected) return;
    // The button that had focus is gone, so move focus nearby to keep the keyboard user's place.
    const nearest = (rows()[index] ?? rows().at(-1))?.querySelector<HTMLElement>('[part=remove]');
    (nearest ?? this.focusTarget)?.focus();
  }

  /** @internal */
  override [SERVER_STYLES](): string {
    return super[SERVER_STYLES]() + (this.#editable ? PICKER_OVER_ZONE : '');
  }

  /** The picker is about to be hidden, and may have focus from a click. @internal */
  [ADOPT_NODES](root: ShadowRoot): void {
    if (root.activeElement) this.focusTarget?.focus();
  }

  #renderFile(file: File): TemplateResult {
    return renderRow({
      file,
      upload: this.#uploads.get(file),
      labels: this,
      locale: followLocale(this),
      editable: this.#editable,
      cancel: () => this.#uploads.cancel(file),
      retry: () => this.#startUpload(file),
      remove: () => this.#remove(file),
    });
  }

  /** The button lies over the prompt, which names it only when it has no other label. */
  protected renderControl(): TemplateResult {
    const files = [...new Set(this.#files)];
    const stopPropagation = (event: Event): void => event.stopPropagation();
    return html`
      <div class="zone" part="zone">
        <label for="control"
          ><slot name="prompt">
            <svg viewBox="0 0 24 24" aria-hidden="true">
              <path d="M12 15V4M7.5 8.5 12 4l4.5 4.5M4 15v3a2 2 0 0 0 2 2h12a2 2 0 0 0 2-2v-3" />
            </svg>
            ${this.multiple ? this.filesDropLabel : this.fileDropLabel}
          </slot></label
        >
        <button
          id="control"
          ?disabled=${this.isDisabled}
          aria-disabled=${this.readonly || nothing}
          @click=${this.#browse}
        ></button>
        <input
          type="file"
          hidden
          tabindex="-1"
          aria-hidden="true"
          accept=${pickerPatterns(this.accept).join() || nothing}
          ?multiple=${this.multiple}
          @click=${stopPropagation}
          @input=${stopPropagation}
          @change=${this.#onPickerChange}
        />
      </div>
      <div role="alert">
        ${repeat(
          this.#rejections,
          // Keying by identity gives each refusal new nodes, so that a repeated message is announced again.
          (rejection) => rejection,
          ({ message }) => html`<p part="rejection">${message}</p>`,
        )}
      </div>
      <ul part="list" role="list" ?hidden=${!files.length}>
        ${repeat(
          files,
          (file) => file,
          (file) => this.#renderFile(file),
        )}
      </ul>
      <div class="visually-hidden" role="status">${files.length ? this.#announcement : ''}</div>
    `;
  }

  /** @internal */
  override formResetCallback(): void {
    this.#rejections = [];
    this.#announcement = '';
    super.formResetCallback();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'file-drop': FileDrop;
  }
}
