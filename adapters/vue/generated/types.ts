// Generated from the manifest by `knockon generate`. Do not edit.
import type {} from 'vue';
import type { AnyItem } from '../../shared/runtime.js';
import type { Props, ToggleTag, Tag, TableTag, TextTag, ListTag } from '../runtime.js';
import type { CheckboxInput } from '../../../elements/checkbox-input/checkbox-input.js';
import type { ComboBox } from '../../../elements/combo-box/combo-box.js';
import type { DataTable } from '../../../elements/data-table/data-table.js';
import type { DateInput } from '../../../elements/date-input/date-input.js';
import type { DropDown } from '../../../elements/drop-down/drop-down.js';
import type { FileDrop, Rejection } from '../../../elements/file-drop/file-drop.js';
import type { InfiniteScroll } from '../../../elements/infinite-scroll/infinite-scroll.js';
import type { LikeWidget } from '../../../elements/like-widget/like-widget.js';
import type { ListGroup } from '../../../elements/list-group/list-group.js';
import type { LoadingButton } from '../../../elements/loading-button/loading-button.js';
import type { MaskedInput } from '../../../elements/masked-input/masked-input.js';
import type { ModalDialog } from '../../../elements/modal-dialog/modal-dialog.js';
import type { NumberInput } from '../../../elements/number-input/number-input.js';
import type { ProgressBar } from '../../../elements/progress-bar/progress-bar.js';
import type { RadioGroup } from '../../../elements/radio-group/radio-group.js';
import type { RangeInput } from '../../../elements/range-input/range-input.js';
import type { SelectInput } from '../../../elements/select-input/select-input.js';
import type { SwitchInput } from '../../../elements/switch-input/switch-input.js';
import type { TabGroup } from '../../../elements/tab-group/tab-group.js';
import type { TagInput } from '../../../elements/tag-input/tag-input.js';
import type { TextInput } from '../../../elements/text-input/text-input.js';
import type { ToastStack } from '../../../elements/toast-stack/toast-stack.js';
import type { ToolTip } from '../../../elements/tool-tip/tool-tip.js';

/** What a template may give each tag. */
export interface TagProps {
  'checkbox-input': Props<
    CheckboxInput,
    'indeterminate' | 'checked' | 'value' | 'toggleRequiredLabel'
      | 'defaultChecked' | 'label' | 'hint' | 'type' | 'defaultValue' | 'name'
      | 'disabled' | 'readonly' | 'required' | 'autocomplete' | 'error'
      | 'readOnly',
    { input: Event; change: Event },
    'checked'
  >;
  'combo-box': Props<
    ComboBox,
    'source' | 'debounce' | 'allowCustom' | 'loadingLabel' | 'retryLabel'
      | 'noMatchesLabel' | 'matchCountLabel' | 'sourceFailedLabel'
      | 'unmatchedLabel' | 'pendingLabel' | 'groupField' | 'placeholder'
      | 'clearable' | 'clearLabel' | 'emptyLabel' | 'value' | 'options'
      | 'labelField' | 'valueField' | 'disabledField' | 'requiredLabel'
      | 'label' | 'hint' | 'type' | 'defaultValue' | 'name' | 'disabled'
      | 'readonly' | 'required' | 'autocomplete' | 'error' | 'readOnly',
    { error: CustomEvent<{ error: unknown }>; input: Event; change: Event },
    'value'
  >;
  'data-table': Props<
    DataTable<AnyItem>,
    'rows' | 'columns' | 'filter' | 'sortField' | 'sortDirection'
      | 'selection' | 'virtual' | 'loading' | 'locale' | 'label'
      | 'emptyLabel' | 'loadingLabel' | 'selectAllRowsLabel'
      | 'selectRowLabel' | 'selectionColumnLabel' | 'value',
    {
      input: Event;
      change: Event;
      sort: CustomEvent<{ field: string, direction: 'ascending' | 'descending' }>;
    },
    'value'
  >;
  'date-input': Props<
    DateInput,
    'value' | 'min' | 'max' | 'dateYearLabel' | 'dateUnreadableLabel'
      | 'valueAsDate' | 'valueAsNumber' | 'label' | 'hint' | 'type'
      | 'defaultValue' | 'name' | 'disabled' | 'readonly' | 'required'
      | 'autocomplete' | 'error' | 'readOnly',
    { input: Event; change: Event },
    'value'
  >;
  'drop-down': Props<
    DropDown<AnyItem>,
    'label' | 'items' | 'labelField' | 'valueField' | 'placement' | 'open'
      | 'disabled' | 'menuLabel',
    {
      open: Event;
      close: Event;
      select: CustomEvent<{ value: unknown, item: unknown }>;
    },
    'open'
  >;
  'file-drop': Props<
    FileDrop,
    'value' | 'accept' | 'multiple' | 'maxSize' | 'upload' | 'files'
      | 'fileDropLabel' | 'filesDropLabel' | 'fileRequiredLabel'
      | 'addedLabel' | 'removeLabel' | 'fileFolderLabel'
      | 'fileWrongTypeLabel' | 'fileTooLargeLabel' | 'fileTooManyLabel'
      | 'duplicateLabel' | 'uploadRunningLabel' | 'uploadDoneLabel'
      | 'uploadFailedLabel' | 'uploadCanceledLabel' | 'uploadCancelLabel'
      | 'retryLabel' | 'uploadWaitLabel' | 'uploadIncompleteLabel' | 'label'
      | 'hint' | 'type' | 'defaultValue' | 'name' | 'disabled' | 'readonly'
      | 'required' | 'autocomplete' | 'error' | 'readOnly',
    { input: Event; change: Event; reject: CustomEvent<Rejection> },
    'value'
  >;
  'infinite-scroll': Props<
    InfiniteScroll<AnyItem>,
    'load' | 'items' | 'renderItem' | 'distance' | 'manual'
      | 'loadingLabel' | 'loadMoreLabel' | 'loadMoreFailedLabel'
      | 'retryLabel' | 'endLabel' | 'emptyLabel',
    { error: CustomEvent<{ error: unknown }>; end: Event },
    never
  >;
  'like-widget': Props<
    LikeWidget,
    'value' | 'mode' | 'checked' | 'likes' | 'dislikes' | 'likeLabel'
      | 'dislikeLabel' | 'requiredLabel' | 'type' | 'name' | 'disabled'
      | 'readonly' | 'required' | 'autocomplete' | 'error' | 'readOnly',
    { input: Event; change: Event },
    'value' | 'checked'
  >;
  'list-group': Props<
    ListGroup<AnyItem>,
    'items' | 'labelField' | 'badgeField' | 'typeField' | 'renderItem'
      | 'selection' | 'virtual' | 'label' | 'emptyLabel' | 'optionsLabel'
      | 'successLabel' | 'infoLabel' | 'warningLabel' | 'dangerLabel'
      | 'value',
    { input: Event; change: Event },
    'value'
  >;
  'loading-button': Props<
    LoadingButton,
    'action' | 'loading' | 'loadingLabel' | 'disabled' | 'variant'
      | 'size' | 'type' | 'name' | 'value' | 'command' | 'commandForElement'
      | 'popoverTargetElement' | 'popoverTargetAction' | 'ariaLabel'
      | 'formAction' | 'formEnctype' | 'formMethod' | 'formNoValidate'
      | 'formTarget',
    { done: CustomEvent<unknown>; fail: CustomEvent<unknown> },
    never
  >;
  'masked-input': Props<
    MaskedInput,
    'mask' | 'value' | 'unmasked' | 'placeholder' | 'maskIncompleteLabel'
      | 'maskMismatchLabel' | 'label' | 'hint' | 'type' | 'defaultValue'
      | 'name' | 'disabled' | 'readonly' | 'required' | 'autocomplete'
      | 'error' | 'readOnly',
    { input: Event; change: Event },
    'value'
  >;
  'modal-dialog': Props<
    ModalDialog,
    'open' | 'heading' | 'item' | 'closeLabel' | 'ariaLabel'
      | 'returnValue',
    { open: Event; close: CustomEvent<unknown>; cancel: Event },
    'open'
  >;
  'number-input': Props<
    NumberInput,
    'value' | 'format' | 'currency' | 'precision' | 'min' | 'max' | 'step'
      | 'locale' | 'placeholder' | 'incrementLabel' | 'decrementLabel'
      | 'numberUnreadableLabel' | 'numberAmbiguousLabel'
      | 'numberCurrencyLabel' | 'numberDigitsLabel' | 'numberTooLowLabel'
      | 'numberTooHighLabel' | 'numberStepLabel' | 'valueAsNumber' | 'label'
      | 'hint' | 'type' | 'defaultValue' | 'name' | 'disabled' | 'readonly'
      | 'required' | 'autocomplete' | 'error' | 'readOnly',
    { input: Event; change: Event },
    'value'
  >;
  'progress-bar': Props<
    ProgressBar,
    'value' | 'max' | 'indeterminate' | 'label' | 'showValue'
      | 'valueText' | 'ariaLabel' | 'progressLabel',
    object,
    never
  >;
  'radio-group': Props<
    RadioGroup,
    'orientation' | 'value' | 'options' | 'labelField' | 'valueField'
      | 'disabledField' | 'requiredLabel' | 'label' | 'hint' | 'type'
      | 'defaultValue' | 'name' | 'disabled' | 'readonly' | 'required'
      | 'autocomplete' | 'error' | 'readOnly',
    { input: Event; change: Event },
    'value'
  >;
  'range-input': Props<
    RangeInput,
    'value' | 'min' | 'max' | 'step' | 'hideValue' | 'formatValue'
      | 'requiredLabel' | 'sliderRangeLabel' | 'valueAsNumber' | 'label'
      | 'hint' | 'type' | 'defaultValue' | 'name' | 'disabled' | 'readonly'
      | 'required' | 'autocomplete' | 'error' | 'readOnly',
    { input: Event; change: Event },
    'value'
  >;
  'select-input': Props<
    SelectInput,
    'multiple' | 'selectedIndex' | 'groupField' | 'placeholder'
      | 'clearable' | 'clearLabel' | 'emptyLabel' | 'value' | 'options'
      | 'labelField' | 'valueField' | 'disabledField' | 'requiredLabel'
      | 'label' | 'hint' | 'type' | 'defaultValue' | 'name' | 'disabled'
      | 'readonly' | 'required' | 'autocomplete' | 'error' | 'readOnly',
    { input: Event; change: Event },
    'value'
  >;
  'switch-input': Props<
    SwitchInput,
    'checked' | 'value' | 'toggleRequiredLabel' | 'defaultChecked'
      | 'label' | 'hint' | 'type' | 'defaultValue' | 'name' | 'disabled'
      | 'readonly' | 'required' | 'autocomplete' | 'error' | 'readOnly',
    { input: Event; change: Event },
    'checked'
  >;
  'tab-group': Props<
    TabGroup,
    'label' | 'ariaLabel' | 'orientation' | 'activation' | 'value',
    { input: Event; change: Event },
    'value'
  >;
  'tag-input': Props<
    TagInput,
    'value' | 'placeholder' | 'removeLabel' | 'addedLabel'
      | 'removedLabel' | 'duplicateLabel' | 'tagBlankLabel'
      | 'tagRequiredLabel' | 'label' | 'hint' | 'type' | 'defaultValue'
      | 'name' | 'disabled' | 'readonly' | 'required' | 'autocomplete'
      | 'error' | 'readOnly',
    {
      add: CustomEvent<{ name: string }>;
      remove: CustomEvent<{ name: string }>;
      input: Event;
      change: Event;
    },
    'value'
  >;
  'text-input': Props<
    TextInput,
    'value' | 'type' | 'multiline' | 'rows' | 'clearable' | 'clearLabel'
      | 'placeholder' | 'pattern' | 'minlength' | 'maxlength' | 'multiple'
      | 'minLength' | 'maxLength' | 'selectionStart' | 'selectionEnd'
      | 'selectionDirection' | 'label' | 'hint' | 'defaultValue' | 'name'
      | 'disabled' | 'readonly' | 'required' | 'autocomplete' | 'error'
      | 'readOnly',
    { input: Event; change: Event; select: Event },
    'value'
  >;
  'toast-stack': Props<
    ToastStack,
    'duration' | 'max' | 'placement' | 'notificationsLabel' | 'closeLabel'
      | 'successLabel' | 'infoLabel' | 'warningLabel' | 'dangerLabel',
    object,
    never
  >;
  'tool-tip': Props<
    ToolTip,
    'text' | 'content' | 'for' | 'placement' | 'delay' | 'open'
      | 'disabled',
    { open: Event; close: Event },
    'open'
  >;
}

declare module 'vue' {
  interface GlobalComponents {
    'checkbox-input': ToggleTag<CheckboxInput, TagProps['checkbox-input']>;
    'combo-box': Tag<ComboBox, TagProps['combo-box']>;
    'data-table': TableTag<DataTable<AnyItem>, TagProps['data-table'], 'empty' | 'loading'>;
    'date-input': TextTag<DateInput, TagProps['date-input']>;
    'drop-down': Tag<DropDown<AnyItem>, TagProps['drop-down']>;
    'file-drop': Tag<FileDrop, TagProps['file-drop']>;
    'infinite-scroll': ListTag<
      InfiniteScroll<AnyItem>,
      TagProps['infinite-scroll'],
      'loading' | 'error' | 'end' | 'empty'
    >;
    'like-widget': ToggleTag<LikeWidget, TagProps['like-widget']>;
    'list-group': ListTag<ListGroup<AnyItem>, TagProps['list-group'], 'empty'>;
    'loading-button': TextTag<LoadingButton, TagProps['loading-button']>;
    'masked-input': TextTag<MaskedInput, TagProps['masked-input']>;
    'modal-dialog': Tag<ModalDialog, TagProps['modal-dialog']>;
    'number-input': Tag<NumberInput, TagProps['number-input']>;
    'progress-bar': Tag<ProgressBar, TagProps['progress-bar']>;
    'radio-group': Tag<RadioGroup, TagProps['radio-group']>;
    'range-input': Tag<RangeInput, TagProps['range-input']>;
    'select-input': Tag<SelectInput, TagProps['select-input']>;
    'switch-input': ToggleTag<SwitchInput, TagProps['switch-input']>;
    'tab-group': Tag<TabGroup, TagProps['tab-group']>;
    'tag-input': Tag<TagInput, TagProps['tag-input']>;
    'text-input': TextTag<TextInput, TagProps['text-input']>;
    'toast-stack': Tag<ToastStack, TagProps['toast-stack']>;
    'tool-tip': Tag<ToolTip, TagProps['tool-tip']>;
  }
}
