// Generated from the manifest by `knockon generate`. Do not edit.
import type {} from 'react';
import type { BareProps } from '../runtime.js';
import type { AnyItem } from '../../shared/runtime.js';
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

/** The props of each bare tag. */
export interface TagProps {
  'checkbox-input': BareProps<
    CheckboxInput,
    'indeterminate' | 'checked' | 'value' | 'toggleRequiredLabel'
      | 'defaultChecked' | 'label' | 'hint' | 'type' | 'defaultValue' | 'name'
      | 'disabled' | 'readonly' | 'required' | 'autocomplete' | 'error'
      | 'readOnly',
    { input: Event; change: Event }
  >;
  'combo-box': BareProps<
    ComboBox,
    'source' | 'debounce' | 'allowCustom' | 'loadingLabel' | 'retryLabel'
      | 'noMatchesLabel' | 'matchCountLabel' | 'sourceFailedLabel'
      | 'unmatchedLabel' | 'pendingLabel' | 'groupField' | 'placeholder'
      | 'clearable' | 'clearLabel' | 'emptyLabel' | 'value' | 'options'
      | 'labelField' | 'valueField' | 'disabledField' | 'requiredLabel'
      | 'label' | 'hint' | 'type' | 'defaultValue' | 'name' | 'disabled'
      | 'readonly' | 'required' | 'autocomplete' | 'error' | 'readOnly',
    { error: CustomEvent<{ error: unknown }>; input: Event; change: Event }
  >;
  'data-table': BareProps<
    DataTable<AnyItem>,
    'rows' | 'columns' | 'filter' | 'sortField' | 'sortDirection'
      | 'selection' | 'virtual' | 'loading' | 'locale' | 'label'
      | 'emptyLabel' | 'loadingLabel' | 'selectAllRowsLabel'
      | 'selectRowLabel' | 'selectionColumnLabel' | 'value',
    {
      input: Event;
      change: Event;
      sort: CustomEvent<{ field: string, direction: 'ascending' | 'descending' }>;
    }
  >;
  'date-input': BareProps<
    DateInput,
    'value' | 'min' | 'max' | 'dateYearLabel' | 'dateUnreadableLabel'
      | 'valueAsDate' | 'valueAsNumber' | 'label' | 'hint' | 'type'
      | 'defaultValue' | 'name' | 'disabled' | 'readonly' | 'required'
      | 'autocomplete' | 'error' | 'readOnly',
    { input: Event; change: Event }
  >;
  'drop-down': BareProps<
    DropDown<AnyItem>,
    'label' | 'items' | 'labelField' | 'valueField' | 'placement' | 'open'
      | 'disabled' | 'menuLabel',
    {
      open: Event;
      close: Event;
      select: CustomEvent<{ value: unknown, item: unknown }>;
    }
  >;
  'file-drop': BareProps<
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
    { input: Event; change: Event; reject: CustomEvent<Rejection> }
  >;
  'infinite-scroll': BareProps<
    InfiniteScroll<AnyItem>,
    'load' | 'items' | 'renderItem' | 'distance' | 'manual'
      | 'loadingLabel' | 'loadMoreLabel' | 'loadMoreFailedLabel'
      | 'retryLabel' | 'endLabel' | 'emptyLabel',
    { error: CustomEvent<{ error: unknown }>; end: Event }
  >;
  'like-widget': BareProps<
    LikeWidget,
    'value' | 'mode' | 'checked' | 'likes' | 'dislikes' | 'likeLabel'
      | 'dislikeLabel' | 'requiredLabel' | 'type' | 'name' | 'disabled'
      | 'readonly' | 'required' | 'autocomplete' | 'error' | 'readOnly',
    { input: Event; change: Event }
  >;
  'list-group': BareProps<
    ListGroup<AnyItem>,
    'items' | 'labelField' | 'badgeField' | 'typeField' | 'renderItem'
      | 'selection' | 'virtual' | 'label' | 'emptyLabel' | 'optionsLabel'
      | 'successLabel' | 'infoLabel' | 'warningLabel' | 'dangerLabel'
      | 'value',
    { input: Event; change: Event }
  >;
  'loading-button': BareProps<
    LoadingButton,
    'action' | 'loading' | 'loadingLabel' | 'disabled' | 'variant'
      | 'size' | 'type' | 'name' | 'value' | 'command' | 'commandForElement'
      | 'popoverTargetElement' | 'popoverTargetAction' | 'ariaLabel'
      | 'formAction' | 'formEnctype' | 'formMethod' | 'formNoValidate'
      | 'formTarget',
    { done: CustomEvent<unknown>; fail: CustomEvent<unknown> }
  >;
  'masked-input': BareProps<
    MaskedInput,
    'mask' | 'value' | 'unmasked' | 'placeholder' | 'maskIncompleteLabel'
      | 'maskMismatchLabel' | 'label' | 'hint' | 'type' | 'defaultValue'
      | 'name' | 'disabled' | 'readonly' | 'required' | 'autocomplete'
      | 'error' | 'readOnly',
    { input: Event; change: Event }
  >;
  'modal-dialog': BareProps<
    ModalDialog,
    'open' | 'heading' | 'item' | 'closeLabel' | 'ariaLabel'
      | 'returnValue',
    { open: Event; close: CustomEvent<unknown>; cancel: Event }
  >;
  'number-input': BareProps<
    NumberInput,
    'value' | 'format' | 'currency' | 'precision' | 'min' | 'max' | 'step'
      | 'locale' | 'placeholder' | 'incrementLabel' | 'decrementLabel'
      | 'numberUnreadableLabel' | 'numberAmbiguousLabel'
      | 'numberCurrencyLabel' | 'numberDigitsLabel' | 'numberTooLowLabel'
      | 'numberTooHighLabel' | 'numberStepLabel' | 'valueAsNumber' | 'label'
      | 'hint' | 'type' | 'defaultValue' | 'name' | 'disabled' | 'readonly'
      | 'required' | 'autocomplete' | 'error' | 'readOnly',
    { input: Event; change: Event }
  >;
  'progress-bar': BareProps<
    ProgressBar,
    'value' | 'max' | 'indeterminate' | 'label' | 'showValue'
      | 'valueText' | 'ariaLabel' | 'progressLabel',
    object
  >;
  'radio-group': BareProps<
    RadioGroup,
    'orientation' | 'value' | 'options' | 'labelField' | 'valueField'
      | 'disabledField' | 'requiredLabel' | 'label' | 'hint' | 'type'
      | 'defaultValue' | 'name' | 'disabled' | 'readonly' | 'required'
      | 'autocomplete' | 'error' | 'readOnly',
    { input: Event; change: Event }
  >;
  'range-input': BareProps<
    RangeInput,
    'value' | 'min' | 'max' | 'step' | 'hideValue' | 'formatValue'
      | 'requiredLabel' | 'sliderRangeLabel' | 'valueAsNumber' | 'label'
      | 'hint' | 'type' | 'defaultValue' | 'name' | 'disabled' | 'readonly'
      | 'required' | 'autocomplete' | 'error' | 'readOnly',
    { input: Event; change: Event }
  >;
  'select-input': BareProps<
    SelectInput,
    'multiple' | 'selectedIndex' | 'groupField' | 'placeholder'
      | 'clearable' | 'clearLabel' | 'emptyLabel' | 'value' | 'options'
      | 'labelField' | 'valueField' | 'disabledField' | 'requiredLabel'
      | 'label' | 'hint' | 'type' | 'defaultValue' | 'name' | 'disabled'
      | 'readonly' | 'required' | 'autocomplete' | 'error' | 'readOnly',
    { input: Event; change: Event }
  >;
  'switch-input': BareProps<
    SwitchInput,
    'checked' | 'value' | 'toggleRequiredLabel' | 'defaultChecked'
      | 'label' | 'hint' | 'type' | 'defaultValue' | 'name' | 'disabled'
      | 'readonly' | 'required' | 'autocomplete' | 'error' | 'readOnly',
    { input: Event; change: Event }
  >;
  'tab-group': BareProps<
    TabGroup,
    'label' | 'ariaLabel' | 'orientation' | 'activation' | 'value',
    { input: Event; change: Event }
  >;
  'tag-input': BareProps<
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
    }
  >;
  'text-input': BareProps<
    TextInput,
    'value' | 'type' | 'multiline' | 'rows' | 'clearable' | 'clearLabel'
      | 'placeholder' | 'pattern' | 'minlength' | 'maxlength' | 'multiple'
      | 'minLength' | 'maxLength' | 'selectionStart' | 'selectionEnd'
      | 'selectionDirection' | 'label' | 'hint' | 'defaultValue' | 'name'
      | 'disabled' | 'readonly' | 'required' | 'autocomplete' | 'error'
      | 'readOnly',
    { input: Event; change: Event; select: Event }
  >;
  'toast-stack': BareProps<
    ToastStack,
    'duration' | 'max' | 'placement' | 'notificationsLabel' | 'closeLabel'
      | 'successLabel' | 'infoLabel' | 'warningLabel' | 'dangerLabel',
    object
  >;
  'tool-tip': BareProps<
    ToolTip,
    'text' | 'content' | 'for' | 'placement' | 'delay' | 'open'
      | 'disabled',
    { open: Event; close: Event }
  >;
}

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'checkbox-input': TagProps['checkbox-input'];
      'combo-box': TagProps['combo-box'];
      'data-table': TagProps['data-table'];
      'date-input': TagProps['date-input'];
      'drop-down': TagProps['drop-down'];
      'file-drop': TagProps['file-drop'];
      'infinite-scroll': TagProps['infinite-scroll'];
      'like-widget': TagProps['like-widget'];
      'list-group': TagProps['list-group'];
      'loading-button': TagProps['loading-button'];
      'masked-input': TagProps['masked-input'];
      'modal-dialog': TagProps['modal-dialog'];
      'number-input': TagProps['number-input'];
      'progress-bar': TagProps['progress-bar'];
      'radio-group': TagProps['radio-group'];
      'range-input': TagProps['range-input'];
      'select-input': TagProps['select-input'];
      'switch-input': TagProps['switch-input'];
      'tab-group': TagProps['tab-group'];
      'tag-input': TagProps['tag-input'];
      'text-input': TagProps['text-input'];
      'toast-stack': TagProps['toast-stack'];
      'tool-tip': TagProps['tool-tip'];
    }
  }
}
