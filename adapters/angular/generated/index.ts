// Generated from the manifest by `knockon generate`. Do not edit.
import { CheckboxInputDirective } from './checkbox-input.js';
import { ComboBoxDirective } from './combo-box.js';
import { DataTableDirective } from './data-table.js';
import { DateInputDirective } from './date-input.js';
import { DropDownDirective } from './drop-down.js';
import { FileDropDirective } from './file-drop.js';
import { InfiniteScrollDirective } from './infinite-scroll.js';
import { LikeWidgetDirective } from './like-widget.js';
import { ListGroupDirective } from './list-group.js';
import { LoadingButtonDirective } from './loading-button.js';
import { MaskedInputDirective } from './masked-input.js';
import { ModalDialogDirective } from './modal-dialog.js';
import { NumberInputDirective } from './number-input.js';
import { ProgressBarDirective } from './progress-bar.js';
import { RadioGroupDirective } from './radio-group.js';
import { RangeInputDirective } from './range-input.js';
import { SelectInputDirective } from './select-input.js';
import { SwitchInputDirective } from './switch-input.js';
import { TabGroupDirective } from './tab-group.js';
import { TagInputDirective } from './tag-input.js';
import { TextInputDirective } from './text-input.js';
import { ToastStackDirective } from './toast-stack.js';
import { ToolTipDirective } from './tool-tip.js';
import { KnockonCell } from './cell.js';

// With a list of names here, esbuild would put the tags of every lazy route in the first chunk.
export * from './checkbox-input.js';
export * from './combo-box.js';
export * from './data-table.js';
export * from './date-input.js';
export * from './drop-down.js';
export * from './file-drop.js';
export * from './infinite-scroll.js';
export * from './like-widget.js';
export * from './list-group.js';
export * from './loading-button.js';
export * from './masked-input.js';
export * from './modal-dialog.js';
export * from './number-input.js';
export * from './progress-bar.js';
export * from './radio-group.js';
export * from './range-input.js';
export * from './select-input.js';
export * from './switch-input.js';
export * from './tab-group.js';
export * from './tag-input.js';
export * from './text-input.js';
export * from './toast-stack.js';
export * from './tool-tip.js';
export * from './cell.js';

/** The directive of every tag, and `KnockonCell`. Angular's compiler keeps only those that a template uses. */
export const KNOCKON_ELEMENTS = [
  CheckboxInputDirective,
  ComboBoxDirective,
  DataTableDirective,
  DateInputDirective,
  DropDownDirective,
  FileDropDirective,
  InfiniteScrollDirective,
  LikeWidgetDirective,
  ListGroupDirective,
  LoadingButtonDirective,
  MaskedInputDirective,
  ModalDialogDirective,
  NumberInputDirective,
  ProgressBarDirective,
  RadioGroupDirective,
  RangeInputDirective,
  SelectInputDirective,
  SwitchInputDirective,
  TabGroupDirective,
  TagInputDirective,
  TextInputDirective,
  ToastStackDirective,
  ToolTipDirective,
  KnockonCell,
] as const;
