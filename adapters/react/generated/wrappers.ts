// Generated from custom-elements.json by `npm run manifest`. Do not edit.
import type { ReactElement } from 'react';
import { CheckboxInput as CheckboxInputElement } from '../../../elements/checkbox-input/checkbox-input.js';
import { ComboBox as ComboBoxElement } from '../../../elements/combo-box/combo-box.js';
import { DataTable as DataTableElement } from '../../../elements/data-table/data-table.js';
import { DateInput as DateInputElement } from '../../../elements/date-input/date-input.js';
import { DropDown as DropDownElement } from '../../../elements/drop-down/drop-down.js';
import { FileDrop as FileDropElement, type Rejection } from '../../../elements/file-drop/file-drop.js';
import { InfiniteScroll as InfiniteScrollElement } from '../../../elements/infinite-scroll/infinite-scroll.js';
import { LikeWidget as LikeWidgetElement } from '../../../elements/like-widget/like-widget.js';
import { ListGroup as ListGroupElement } from '../../../elements/list-group/list-group.js';
import { LoadingButton as LoadingButtonElement } from '../../../elements/loading-button/loading-button.js';
import { MaskedInput as MaskedInputElement } from '../../../elements/masked-input/masked-input.js';
import { ModalDialog as ModalDialogElement } from '../../../elements/modal-dialog/modal-dialog.js';
import { NumberInput as NumberInputElement } from '../../../elements/number-input/number-input.js';
import { ProgressBar as ProgressBarElement } from '../../../elements/progress-bar/progress-bar.js';
import { RadioGroup as RadioGroupElement } from '../../../elements/radio-group/radio-group.js';
import { RangeInput as RangeInputElement } from '../../../elements/range-input/range-input.js';
import { SelectInput as SelectInputElement } from '../../../elements/select-input/select-input.js';
import { SwitchInput as SwitchInputElement } from '../../../elements/switch-input/switch-input.js';
import { TabGroup as TabGroupElement } from '../../../elements/tab-group/tab-group.js';
import { TagInput as TagInputElement } from '../../../elements/tag-input/tag-input.js';
import { TextInput as TextInputElement } from '../../../elements/text-input/text-input.js';
import { ToastStack as ToastStackElement } from '../../../elements/toast-stack/toast-stack.js';
import { ToolTip as ToolTipElement } from '../../../elements/tool-tip/tool-tip.js';
import type { WrapperProps } from '../props.js';
import { wrap } from '../wrap.js';

/** `<checkbox-input>`. A checkbox that can also show a mixed state. */
export const CheckboxInput = /* @__PURE__ */ wrap('checkbox-input', CheckboxInputElement, 'CheckboxInput', {
  onChange: 'input',
  onCommit: 'change',
}) as (
  props: WrapperProps<
    CheckboxInputElement,
    | 'indeterminate'
    | 'checked'
    | 'value'
    | 'toggleRequiredLabel'
    | 'defaultChecked'
    | 'label'
    | 'hint'
    | 'type'
    | 'defaultValue'
    | 'name'
    | 'disabled'
    | 'readonly'
    | 'required'
    | 'autocomplete'
    | 'error'
    | 'readOnly',
    { onChange: Event; onInput: Event; onCommit: Event }
  >,
) => ReactElement;

/** `<combo-box>`. A text field that narrows a list of options as the user types, or asks a `source` for them. */
export const ComboBox = /* @__PURE__ */ wrap('combo-box', ComboBoxElement, 'ComboBox', {
  onError: 'error',
  onChange: 'input',
  onCommit: 'change',
}) as (
  props: WrapperProps<
    ComboBoxElement,
    | 'source'
    | 'debounce'
    | 'allowCustom'
    | 'loadingLabel'
    | 'retryLabel'
    | 'noMatchesLabel'
    | 'matchCountLabel'
    | 'sourceFailedLabel'
    | 'unmatchedLabel'
    | 'pendingLabel'
    | 'groupField'
    | 'placeholder'
    | 'clearable'
    | 'clearLabel'
    | 'emptyLabel'
    | 'value'
    | 'options'
    | 'labelField'
    | 'valueField'
    | 'disabledField'
    | 'requiredLabel'
    | 'label'
    | 'hint'
    | 'type'
    | 'defaultValue'
    | 'name'
    | 'disabled'
    | 'readonly'
    | 'required'
    | 'autocomplete'
    | 'error'
    | 'readOnly',
    { onError: CustomEvent<{ error: unknown }>; onChange: Event; onInput: Event; onCommit: Event }
  >,
) => ReactElement;

/** `<data-table>`. A table of rows that the user may sort, filter and select, with virtual scrolling for long ones. */
export const DataTable = /* @__PURE__ */ wrap('data-table', DataTableElement, 'DataTable', {
  onSort: 'sort',
  onChange: 'input',
  onCommit: 'change',
}) as <Item = unknown>(
  props: WrapperProps<
    DataTableElement<Item>,
    | 'rows'
    | 'columns'
    | 'filter'
    | 'sortField'
    | 'sortDirection'
    | 'selection'
    | 'virtual'
    | 'loading'
    | 'locale'
    | 'label'
    | 'emptyLabel'
    | 'loadingLabel'
    | 'selectAllRowsLabel'
    | 'selectRowLabel'
    | 'selectionColumnLabel'
    | 'value',
    {
      onSort: CustomEvent<{ field: string; direction: 'ascending' | 'descending' }>;
      onChange: Event;
      onInput: Event;
      onCommit: Event;
    }
  >,
) => ReactElement;

/** `<date-input>`. A field for a calendar day, with the browser's own picker. Its value is ISO text, which no time zone can shift. */
export const DateInput = /* @__PURE__ */ wrap('date-input', DateInputElement, 'DateInput', {
  onChange: 'input',
  onCommit: 'change',
}) as (
  props: WrapperProps<
    DateInputElement,
    | 'value'
    | 'min'
    | 'max'
    | 'dateYearLabel'
    | 'dateUnreadableLabel'
    | 'valueAsDate'
    | 'valueAsNumber'
    | 'label'
    | 'hint'
    | 'type'
    | 'defaultValue'
    | 'name'
    | 'disabled'
    | 'readonly'
    | 'required'
    | 'autocomplete'
    | 'error'
    | 'readOnly',
    { onChange: Event; onInput: Event; onCommit: Event }
  >,
) => ReactElement;

/** `<drop-down>`. A button that opens a menu of actions. */
export const DropDown = /* @__PURE__ */ wrap('drop-down', DropDownElement, 'DropDown', {
  onSelect: 'select',
  onOpen: 'open',
  onClose: 'close',
}) as <Item = unknown>(
  props: WrapperProps<
    DropDownElement<Item>,
    'label' | 'items' | 'labelField' | 'valueField' | 'placement' | 'open' | 'disabled' | 'menuLabel',
    { onSelect: CustomEvent<{ value: unknown; item: unknown }>; onOpen: Event; onClose: Event }
  >,
) => ReactElement;

/** `<file-drop>`. A place to drop files or browse for them, which can upload each one. */
export const FileDrop = /* @__PURE__ */ wrap('file-drop', FileDropElement, 'FileDrop', {
  onReject: 'reject',
  onCommit: 'change',
  onChange: 'input',
}) as (
  props: WrapperProps<
    FileDropElement,
    | 'value'
    | 'accept'
    | 'multiple'
    | 'maxSize'
    | 'upload'
    | 'files'
    | 'fileDropLabel'
    | 'filesDropLabel'
    | 'fileRequiredLabel'
    | 'addedLabel'
    | 'removeLabel'
    | 'fileFolderLabel'
    | 'fileWrongTypeLabel'
    | 'fileTooLargeLabel'
    | 'fileTooManyLabel'
    | 'duplicateLabel'
    | 'uploadRunningLabel'
    | 'uploadDoneLabel'
    | 'uploadFailedLabel'
    | 'uploadCanceledLabel'
    | 'uploadCancelLabel'
    | 'retryLabel'
    | 'uploadWaitLabel'
    | 'uploadIncompleteLabel'
    | 'label'
    | 'hint'
    | 'type'
    | 'defaultValue'
    | 'name'
    | 'disabled'
    | 'readonly'
    | 'required'
    | 'autocomplete'
    | 'error'
    | 'readOnly',
    { onReject: CustomEvent<Rejection>; onCommit: Event; onChange: Event; onInput: Event }
  >,
) => ReactElement;

/** `<infinite-scroll>`. Loads content block by block as its end comes into view. */
export const InfiniteScroll = /* @__PURE__ */ wrap(
  'infinite-scroll',
  InfiniteScrollElement,
  'InfiniteScroll',
  { onEnd: 'end', onError: 'error' },
) as <Item = unknown>(
  props: WrapperProps<
    InfiniteScrollElement<Item>,
    | 'load'
    | 'items'
    | 'renderItem'
    | 'distance'
    | 'manual'
    | 'loadingLabel'
    | 'loadMoreLabel'
    | 'loadMoreFailedLabel'
    | 'retryLabel'
    | 'endLabel'
    | 'emptyLabel',
    { onEnd: Event; onError: CustomEvent<{ error: unknown }> }
  >,
) => ReactElement;

/** `<like-widget>`. A like and a dislike button, of which at most one is pressed; or a like button alone. */
export const LikeWidget = /* @__PURE__ */ wrap('like-widget', LikeWidgetElement, 'LikeWidget', {
  onChange: 'input',
  onCommit: 'change',
}) as (
  props: WrapperProps<
    LikeWidgetElement,
    | 'value'
    | 'mode'
    | 'checked'
    | 'likes'
    | 'dislikes'
    | 'likeLabel'
    | 'dislikeLabel'
    | 'requiredLabel'
    | 'type'
    | 'name'
    | 'disabled'
    | 'readonly'
    | 'required'
    | 'autocomplete'
    | 'error'
    | 'readOnly',
    { onChange: Event; onInput: Event; onCommit: Event }
  >,
) => ReactElement;

/** `<list-group>`. A list of items with labels, badges and types, from which the user may select. */
export const ListGroup = /* @__PURE__ */ wrap('list-group', ListGroupElement, 'ListGroup', {
  onChange: 'input',
  onCommit: 'change',
}) as <Item = unknown>(
  props: WrapperProps<
    ListGroupElement<Item>,
    | 'items'
    | 'labelField'
    | 'badgeField'
    | 'typeField'
    | 'renderItem'
    | 'selection'
    | 'virtual'
    | 'label'
    | 'emptyLabel'
    | 'optionsLabel'
    | 'successLabel'
    | 'infoLabel'
    | 'warningLabel'
    | 'dangerLabel'
    | 'value',
    { onChange: Event; onInput: Event; onCommit: Event }
  >,
) => ReactElement;

/** `<loading-button>`. A button that runs an action, and shows that it is busy until the action ends. */
export const LoadingButton = /* @__PURE__ */ wrap('loading-button', LoadingButtonElement, 'LoadingButton', {
  onFail: 'fail',
}) as (
  props: WrapperProps<
    LoadingButtonElement,
    | 'action'
    | 'onDone'
    | 'loading'
    | 'loadingLabel'
    | 'disabled'
    | 'variant'
    | 'size'
    | 'type'
    | 'name'
    | 'value'
    | 'command'
    | 'commandForElement'
    | 'popoverTargetElement'
    | 'popoverTargetAction'
    | 'ariaLabel'
    | 'formAction'
    | 'formEnctype'
    | 'formMethod'
    | 'formNoValidate'
    | 'formTarget',
    { onFail: CustomEvent<unknown> }
  >,
) => ReactElement;

/** `<masked-input>`. A text field that puts in the fixed characters of a pattern. Text that does not fit is kept, and is invalid. */
export const MaskedInput = /* @__PURE__ */ wrap('masked-input', MaskedInputElement, 'MaskedInput', {
  onChange: 'input',
  onCommit: 'change',
}) as (
  props: WrapperProps<
    MaskedInputElement,
    | 'mask'
    | 'value'
    | 'unmasked'
    | 'placeholder'
    | 'maskIncompleteLabel'
    | 'maskMismatchLabel'
    | 'label'
    | 'hint'
    | 'type'
    | 'defaultValue'
    | 'name'
    | 'disabled'
    | 'readonly'
    | 'required'
    | 'autocomplete'
    | 'error'
    | 'readOnly',
    { onChange: Event; onInput: Event; onCommit: Event }
  >,
) => ReactElement;

/** `<modal-dialog>`. A modal dialog, built on the native `<dialog>`. */
export const ModalDialog = /* @__PURE__ */ wrap('modal-dialog', ModalDialogElement, 'ModalDialog', {
  onCancel: 'cancel',
  onOpen: 'open',
  onClose: 'close',
}) as (
  props: WrapperProps<
    ModalDialogElement,
    'open' | 'heading' | 'item' | 'closeLabel' | 'ariaLabel' | 'returnValue',
    { onCancel: Event; onOpen: Event; onClose: CustomEvent<unknown> }
  >,
) => ReactElement;

/** `<number-input>`. A field for a number, an amount of money or a percentage, written as the user's locale writes it. */
export const NumberInput = /* @__PURE__ */ wrap('number-input', NumberInputElement, 'NumberInput', {
  onChange: 'input',
  onCommit: 'change',
}) as (
  props: WrapperProps<
    NumberInputElement,
    | 'value'
    | 'format'
    | 'currency'
    | 'precision'
    | 'min'
    | 'max'
    | 'step'
    | 'locale'
    | 'placeholder'
    | 'incrementLabel'
    | 'decrementLabel'
    | 'numberUnreadableLabel'
    | 'numberAmbiguousLabel'
    | 'numberCurrencyLabel'
    | 'numberDigitsLabel'
    | 'numberTooLowLabel'
    | 'numberTooHighLabel'
    | 'numberStepLabel'
    | 'valueAsNumber'
    | 'label'
    | 'hint'
    | 'type'
    | 'defaultValue'
    | 'name'
    | 'disabled'
    | 'readonly'
    | 'required'
    | 'autocomplete'
    | 'error'
    | 'readOnly',
    { onChange: Event; onInput: Event; onCommit: Event }
  >,
) => ReactElement;

/** `<progress-bar>`. Shows how far a task has come, or that it is under way. */
export const ProgressBar = /* @__PURE__ */ wrap('progress-bar', ProgressBarElement, 'ProgressBar', {}) as (
  props: WrapperProps<
    ProgressBarElement,
    'value' | 'max' | 'indeterminate' | 'label' | 'showValue' | 'valueText' | 'ariaLabel' | 'progressLabel',
    object
  >,
) => ReactElement;

/** `<radio-group>`. A choice of one from a few options that are all on show, given as `<option>` children or as `options`. */
export const RadioGroup = /* @__PURE__ */ wrap('radio-group', RadioGroupElement, 'RadioGroup', {
  onChange: 'input',
  onCommit: 'change',
}) as (
  props: WrapperProps<
    RadioGroupElement,
    | 'orientation'
    | 'value'
    | 'options'
    | 'labelField'
    | 'valueField'
    | 'disabledField'
    | 'requiredLabel'
    | 'label'
    | 'hint'
    | 'type'
    | 'defaultValue'
    | 'name'
    | 'disabled'
    | 'readonly'
    | 'required'
    | 'autocomplete'
    | 'error'
    | 'readOnly',
    { onChange: Event; onInput: Event; onCommit: Event }
  >,
) => ReactElement;

/** `<range-input>`. A slider that picks a number from a range, and shows it. */
export const RangeInput = /* @__PURE__ */ wrap('range-input', RangeInputElement, 'RangeInput', {
  onChange: 'input',
  onCommit: 'change',
}) as (
  props: WrapperProps<
    RangeInputElement,
    | 'value'
    | 'min'
    | 'max'
    | 'step'
    | 'hideValue'
    | 'formatValue'
    | 'requiredLabel'
    | 'sliderRangeLabel'
    | 'valueAsNumber'
    | 'label'
    | 'hint'
    | 'type'
    | 'defaultValue'
    | 'name'
    | 'disabled'
    | 'readonly'
    | 'required'
    | 'autocomplete'
    | 'error'
    | 'readOnly',
    { onChange: Event; onInput: Event; onCommit: Event }
  >,
) => ReactElement;

/** `<select-input>`. A choice of one or several from a list, given as `<option>` children or as `options`. */
export const SelectInput = /* @__PURE__ */ wrap('select-input', SelectInputElement, 'SelectInput', {
  onChange: 'input',
  onCommit: 'change',
}) as (
  props: WrapperProps<
    SelectInputElement,
    | 'multiple'
    | 'selectedIndex'
    | 'groupField'
    | 'placeholder'
    | 'clearable'
    | 'clearLabel'
    | 'emptyLabel'
    | 'value'
    | 'options'
    | 'labelField'
    | 'valueField'
    | 'disabledField'
    | 'requiredLabel'
    | 'label'
    | 'hint'
    | 'type'
    | 'defaultValue'
    | 'name'
    | 'disabled'
    | 'readonly'
    | 'required'
    | 'autocomplete'
    | 'error'
    | 'readOnly',
    { onChange: Event; onInput: Event; onCommit: Event }
  >,
) => ReactElement;

/** `<switch-input>`. A switch that turns a setting on or off. */
export const SwitchInput = /* @__PURE__ */ wrap('switch-input', SwitchInputElement, 'SwitchInput', {
  onChange: 'input',
  onCommit: 'change',
}) as (
  props: WrapperProps<
    SwitchInputElement,
    | 'checked'
    | 'value'
    | 'toggleRequiredLabel'
    | 'defaultChecked'
    | 'label'
    | 'hint'
    | 'type'
    | 'defaultValue'
    | 'name'
    | 'disabled'
    | 'readonly'
    | 'required'
    | 'autocomplete'
    | 'error'
    | 'readOnly',
    { onChange: Event; onInput: Event; onCommit: Event }
  >,
) => ReactElement;

/** `<tab-group>`. Tabs that show one of its children at a time. */
export const TabGroup = /* @__PURE__ */ wrap('tab-group', TabGroupElement, 'TabGroup', {
  onChange: 'input',
  onCommit: 'change',
}) as (
  props: WrapperProps<
    TabGroupElement,
    'label' | 'ariaLabel' | 'orientation' | 'activation' | 'value',
    { onChange: Event; onInput: Event; onCommit: Event }
  >,
) => ReactElement;

/** `<tag-input>`. A list of names that the user adds to by typing, and removes from. */
export const TagInput = /* @__PURE__ */ wrap('tag-input', TagInputElement, 'TagInput', {
  onAdd: 'add',
  onRemove: 'remove',
  onChange: 'input',
  onCommit: 'change',
}) as (
  props: WrapperProps<
    TagInputElement,
    | 'value'
    | 'placeholder'
    | 'removeLabel'
    | 'addedLabel'
    | 'removedLabel'
    | 'duplicateLabel'
    | 'tagBlankLabel'
    | 'tagRequiredLabel'
    | 'label'
    | 'hint'
    | 'type'
    | 'defaultValue'
    | 'name'
    | 'disabled'
    | 'readonly'
    | 'required'
    | 'autocomplete'
    | 'error'
    | 'readOnly',
    {
      onAdd: CustomEvent<{ name: string }>;
      onRemove: CustomEvent<{ name: string }>;
      onChange: Event;
      onInput: Event;
      onCommit: Event;
    }
  >,
) => ReactElement;

/** `<text-input>`. A text field of one line or several, with a label, a hint and an inline validation message. */
export const TextInput = /* @__PURE__ */ wrap('text-input', TextInputElement, 'TextInput', {
  onSelect: 'select',
  onChange: 'input',
  onCommit: 'change',
}) as (
  props: WrapperProps<
    TextInputElement,
    | 'value'
    | 'type'
    | 'multiline'
    | 'rows'
    | 'clearable'
    | 'clearLabel'
    | 'placeholder'
    | 'pattern'
    | 'minlength'
    | 'maxlength'
    | 'multiple'
    | 'minLength'
    | 'maxLength'
    | 'selectionStart'
    | 'selectionEnd'
    | 'selectionDirection'
    | 'label'
    | 'hint'
    | 'defaultValue'
    | 'name'
    | 'disabled'
    | 'readonly'
    | 'required'
    | 'autocomplete'
    | 'error'
    | 'readOnly',
    { onSelect: Event; onChange: Event; onInput: Event; onCommit: Event }
  >,
) => ReactElement;

/** `<toast-stack>`. Short messages that appear in a corner, are announced, and go by themselves. */
export const ToastStack = /* @__PURE__ */ wrap('toast-stack', ToastStackElement, 'ToastStack', {}) as (
  props: WrapperProps<
    ToastStackElement,
    | 'duration'
    | 'max'
    | 'placement'
    | 'notificationsLabel'
    | 'closeLabel'
    | 'successLabel'
    | 'infoLabel'
    | 'warningLabel'
    | 'dangerLabel',
    object
  >,
) => ReactElement;

/** `<tool-tip>`. A short description of its trigger, shown on hover and on keyboard focus. */
export const ToolTip = /* @__PURE__ */ wrap('tool-tip', ToolTipElement, 'ToolTip', {
  onOpen: 'open',
  onClose: 'close',
}) as (
  props: WrapperProps<
    ToolTipElement,
    'text' | 'content' | 'for' | 'placement' | 'delay' | 'open' | 'disabled',
    { onOpen: Event; onClose: Event }
  >,
) => ReactElement;
