// Generated from the manifest by `knockon generate`. Do not edit.
import type { AnyItem } from '../runtime.js';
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

/** Each tag's class, its writable properties, the attributes of those, its other attributes, and its events. */
export interface Tags {
  'checkbox-input': {
    element: CheckboxInput;
    properties: 'indeterminate' | 'checked' | 'value' | 'toggleRequiredLabel'
      | 'defaultChecked' | 'label' | 'hint' | 'type' | 'defaultValue' | 'name'
      | 'disabled' | 'readonly' | 'required' | 'autocomplete' | 'error'
      | 'readOnly';
    attributes: {
      indeterminate: 'indeterminate';
      checked: 'checked';
      value: 'value';
      'toggle-required-label': 'toggleRequiredLabel';
      label: 'label';
      hint: 'hint';
      name: 'name';
      disabled: 'disabled';
      readonly: 'readonly';
      required: 'required';
      autocomplete: 'autocomplete';
      error: 'error';
    };
    textAttributes: 'aria-label' | 'aria-labelledby' | 'form' | 'autofocus';
    events: { input: Event; change: Event };
  };
  'combo-box': {
    element: ComboBox;
    properties: 'source' | 'debounce' | 'allowCustom' | 'loadingLabel' | 'retryLabel'
      | 'noMatchesLabel' | 'matchCountLabel' | 'sourceFailedLabel'
      | 'unmatchedLabel' | 'pendingLabel' | 'groupField' | 'placeholder'
      | 'clearable' | 'clearLabel' | 'emptyLabel' | 'value' | 'options'
      | 'labelField' | 'valueField' | 'disabledField' | 'requiredLabel'
      | 'label' | 'hint' | 'type' | 'defaultValue' | 'name' | 'disabled'
      | 'readonly' | 'required' | 'autocomplete' | 'error' | 'readOnly';
    attributes: {
      debounce: 'debounce';
      'allow-custom': 'allowCustom';
      'loading-label': 'loadingLabel';
      'retry-label': 'retryLabel';
      'no-matches-label': 'noMatchesLabel';
      'match-count-label': 'matchCountLabel';
      'source-failed-label': 'sourceFailedLabel';
      'unmatched-label': 'unmatchedLabel';
      'pending-label': 'pendingLabel';
      'group-field': 'groupField';
      placeholder: 'placeholder';
      clearable: 'clearable';
      'clear-label': 'clearLabel';
      'empty-label': 'emptyLabel';
      value: 'value';
      options: 'options';
      'label-field': 'labelField';
      'value-field': 'valueField';
      'disabled-field': 'disabledField';
      'required-label': 'requiredLabel';
      label: 'label';
      hint: 'hint';
      name: 'name';
      disabled: 'disabled';
      readonly: 'readonly';
      required: 'required';
      autocomplete: 'autocomplete';
      error: 'error';
    };
    textAttributes: 'aria-label' | 'aria-labelledby' | 'form' | 'autofocus';
    events: { error: CustomEvent<{ error: unknown }>; input: Event; change: Event };
  };
  'data-table': {
    element: DataTable<AnyItem>;
    properties: 'rows' | 'columns' | 'filter' | 'sortField' | 'sortDirection'
      | 'selection' | 'virtual' | 'loading' | 'locale' | 'label'
      | 'emptyLabel' | 'loadingLabel' | 'selectAllRowsLabel'
      | 'selectRowLabel' | 'selectionColumnLabel' | 'value';
    attributes: {
      rows: 'rows';
      columns: 'columns';
      filter: 'filter';
      'sort-field': 'sortField';
      'sort-direction': 'sortDirection';
      selection: 'selection';
      virtual: 'virtual';
      loading: 'loading';
      locale: 'locale';
      label: 'label';
      'empty-label': 'emptyLabel';
      'loading-label': 'loadingLabel';
      'select-all-rows-label': 'selectAllRowsLabel';
      'select-row-label': 'selectRowLabel';
      'selection-column-label': 'selectionColumnLabel';
    };
    textAttributes: 'aria-label' | 'aria-labelledby';
    events: {
      input: Event;
      change: Event;
      sort: CustomEvent<{ field: string, direction: 'ascending' | 'descending' }>;
    };
  };
  'date-input': {
    element: DateInput;
    properties: 'value' | 'min' | 'max' | 'dateYearLabel' | 'dateUnreadableLabel'
      | 'valueAsDate' | 'valueAsNumber' | 'label' | 'hint' | 'type'
      | 'defaultValue' | 'name' | 'disabled' | 'readonly' | 'required'
      | 'autocomplete' | 'error' | 'readOnly';
    attributes: {
      value: 'value';
      min: 'min';
      max: 'max';
      'date-year-label': 'dateYearLabel';
      'date-unreadable-label': 'dateUnreadableLabel';
      label: 'label';
      hint: 'hint';
      name: 'name';
      disabled: 'disabled';
      readonly: 'readonly';
      required: 'required';
      autocomplete: 'autocomplete';
      error: 'error';
    };
    textAttributes: 'inputmode' | 'enterkeyhint' | 'aria-label' | 'aria-labelledby'
      | 'form' | 'autofocus';
    events: { input: Event; change: Event };
  };
  'drop-down': {
    element: DropDown<AnyItem>;
    properties: 'label' | 'items' | 'labelField' | 'valueField' | 'placement' | 'open'
      | 'disabled' | 'menuLabel';
    attributes: {
      label: 'label';
      items: 'items';
      'label-field': 'labelField';
      'value-field': 'valueField';
      placement: 'placement';
      open: 'open';
      disabled: 'disabled';
      'menu-label': 'menuLabel';
    };
    textAttributes: never;
    events: {
      open: Event;
      close: Event;
      select: CustomEvent<{ value: unknown, item: unknown }>;
    };
  };
  'file-drop': {
    element: FileDrop;
    properties: 'value' | 'accept' | 'multiple' | 'maxSize' | 'upload' | 'files'
      | 'fileDropLabel' | 'filesDropLabel' | 'fileRequiredLabel'
      | 'addedLabel' | 'removeLabel' | 'fileFolderLabel'
      | 'fileWrongTypeLabel' | 'fileTooLargeLabel' | 'fileTooManyLabel'
      | 'duplicateLabel' | 'uploadRunningLabel' | 'uploadDoneLabel'
      | 'uploadFailedLabel' | 'uploadCanceledLabel' | 'uploadCancelLabel'
      | 'retryLabel' | 'uploadWaitLabel' | 'uploadIncompleteLabel' | 'label'
      | 'hint' | 'type' | 'defaultValue' | 'name' | 'disabled' | 'readonly'
      | 'required' | 'autocomplete' | 'error' | 'readOnly';
    attributes: {
      value: 'value';
      accept: 'accept';
      multiple: 'multiple';
      'max-size': 'maxSize';
      'file-drop-label': 'fileDropLabel';
      'files-drop-label': 'filesDropLabel';
      'file-required-label': 'fileRequiredLabel';
      'added-label': 'addedLabel';
      'remove-label': 'removeLabel';
      'file-folder-label': 'fileFolderLabel';
      'file-wrong-type-label': 'fileWrongTypeLabel';
      'file-too-large-label': 'fileTooLargeLabel';
      'file-too-many-label': 'fileTooManyLabel';
      'duplicate-label': 'duplicateLabel';
      'upload-running-label': 'uploadRunningLabel';
      'upload-done-label': 'uploadDoneLabel';
      'upload-failed-label': 'uploadFailedLabel';
      'upload-canceled-label': 'uploadCanceledLabel';
      'upload-cancel-label': 'uploadCancelLabel';
      'retry-label': 'retryLabel';
      'upload-wait-label': 'uploadWaitLabel';
      'upload-incomplete-label': 'uploadIncompleteLabel';
      label: 'label';
      hint: 'hint';
      name: 'name';
      disabled: 'disabled';
      readonly: 'readonly';
      required: 'required';
      autocomplete: 'autocomplete';
      error: 'error';
    };
    textAttributes: 'aria-label' | 'aria-labelledby' | 'form' | 'autofocus';
    events: { input: Event; change: Event; reject: CustomEvent<Rejection> };
  };
  'infinite-scroll': {
    element: InfiniteScroll<AnyItem>;
    properties: 'load' | 'items' | 'renderItem' | 'distance' | 'manual'
      | 'loadingLabel' | 'loadMoreLabel' | 'loadMoreFailedLabel'
      | 'retryLabel' | 'endLabel' | 'emptyLabel';
    attributes: {
      items: 'items';
      distance: 'distance';
      manual: 'manual';
      'loading-label': 'loadingLabel';
      'load-more-label': 'loadMoreLabel';
      'load-more-failed-label': 'loadMoreFailedLabel';
      'retry-label': 'retryLabel';
      'end-label': 'endLabel';
      'empty-label': 'emptyLabel';
    };
    textAttributes: never;
    events: { error: CustomEvent<{ error: unknown }>; end: Event };
  };
  'like-widget': {
    element: LikeWidget;
    properties: 'value' | 'mode' | 'checked' | 'likes' | 'dislikes' | 'likeLabel'
      | 'dislikeLabel' | 'requiredLabel' | 'type' | 'name' | 'disabled'
      | 'readonly' | 'required' | 'autocomplete' | 'error' | 'readOnly';
    attributes: {
      value: 'value';
      mode: 'mode';
      checked: 'checked';
      likes: 'likes';
      dislikes: 'dislikes';
      'like-label': 'likeLabel';
      'dislike-label': 'dislikeLabel';
      'required-label': 'requiredLabel';
      name: 'name';
      disabled: 'disabled';
      readonly: 'readonly';
      required: 'required';
      autocomplete: 'autocomplete';
      error: 'error';
    };
    textAttributes: 'aria-label' | 'aria-labelledby' | 'form' | 'autofocus';
    events: { input: Event; change: Event };
  };
  'list-group': {
    element: ListGroup<AnyItem>;
    properties: 'items' | 'labelField' | 'badgeField' | 'typeField' | 'renderItem'
      | 'selection' | 'virtual' | 'label' | 'emptyLabel' | 'optionsLabel'
      | 'successLabel' | 'infoLabel' | 'warningLabel' | 'dangerLabel'
      | 'value';
    attributes: {
      items: 'items';
      'label-field': 'labelField';
      'badge-field': 'badgeField';
      'type-field': 'typeField';
      selection: 'selection';
      virtual: 'virtual';
      label: 'label';
      'empty-label': 'emptyLabel';
      'options-label': 'optionsLabel';
      'success-label': 'successLabel';
      'info-label': 'infoLabel';
      'warning-label': 'warningLabel';
      'danger-label': 'dangerLabel';
      value: 'value';
    };
    textAttributes: 'aria-label' | 'aria-labelledby';
    events: { input: Event; change: Event };
  };
  'loading-button': {
    element: LoadingButton;
    properties: 'action' | 'loading' | 'loadingLabel' | 'disabled' | 'variant'
      | 'size' | 'type' | 'name' | 'value' | 'command' | 'commandForElement'
      | 'popoverTargetElement' | 'popoverTargetAction' | 'ariaLabel'
      | 'formAction' | 'formEnctype' | 'formMethod' | 'formNoValidate'
      | 'formTarget';
    attributes: {
      loading: 'loading';
      'loading-label': 'loadingLabel';
      disabled: 'disabled';
      variant: 'variant';
      size: 'size';
      type: 'type';
      name: 'name';
      value: 'value';
      command: 'command';
      popovertargetaction: 'popoverTargetAction';
      'aria-label': 'ariaLabel';
    };
    textAttributes: 'autofocus' | 'commandfor' | 'form' | 'popovertarget';
    events: { done: CustomEvent<unknown>; fail: CustomEvent<unknown> };
  };
  'masked-input': {
    element: MaskedInput;
    properties: 'mask' | 'value' | 'unmasked' | 'placeholder' | 'maskIncompleteLabel'
      | 'maskMismatchLabel' | 'label' | 'hint' | 'type' | 'defaultValue'
      | 'name' | 'disabled' | 'readonly' | 'required' | 'autocomplete'
      | 'error' | 'readOnly';
    attributes: {
      mask: 'mask';
      value: 'value';
      unmasked: 'unmasked';
      placeholder: 'placeholder';
      'mask-incomplete-label': 'maskIncompleteLabel';
      'mask-mismatch-label': 'maskMismatchLabel';
      label: 'label';
      hint: 'hint';
      name: 'name';
      disabled: 'disabled';
      readonly: 'readonly';
      required: 'required';
      autocomplete: 'autocomplete';
      error: 'error';
    };
    textAttributes: 'inputmode' | 'enterkeyhint' | 'aria-label' | 'aria-labelledby'
      | 'form' | 'autofocus';
    events: { input: Event; change: Event };
  };
  'modal-dialog': {
    element: ModalDialog;
    properties: 'open' | 'heading' | 'item' | 'closeLabel' | 'ariaLabel'
      | 'returnValue';
    attributes: {
      open: 'open';
      heading: 'heading';
      'close-label': 'closeLabel';
      'aria-label': 'ariaLabel';
    };
    textAttributes: 'role';
    events: { open: Event; close: CustomEvent<unknown>; cancel: Event };
  };
  'number-input': {
    element: NumberInput;
    properties: 'value' | 'format' | 'currency' | 'precision' | 'min' | 'max' | 'step'
      | 'locale' | 'placeholder' | 'incrementLabel' | 'decrementLabel'
      | 'numberUnreadableLabel' | 'numberAmbiguousLabel'
      | 'numberCurrencyLabel' | 'numberDigitsLabel' | 'numberTooLowLabel'
      | 'numberTooHighLabel' | 'numberStepLabel' | 'valueAsNumber' | 'label'
      | 'hint' | 'type' | 'defaultValue' | 'name' | 'disabled' | 'readonly'
      | 'required' | 'autocomplete' | 'error' | 'readOnly';
    attributes: {
      value: 'value';
      format: 'format';
      currency: 'currency';
      precision: 'precision';
      min: 'min';
      max: 'max';
      step: 'step';
      locale: 'locale';
      placeholder: 'placeholder';
      'increment-label': 'incrementLabel';
      'decrement-label': 'decrementLabel';
      'number-unreadable-label': 'numberUnreadableLabel';
      'number-ambiguous-label': 'numberAmbiguousLabel';
      'number-currency-label': 'numberCurrencyLabel';
      'number-digits-label': 'numberDigitsLabel';
      'number-too-low-label': 'numberTooLowLabel';
      'number-too-high-label': 'numberTooHighLabel';
      'number-step-label': 'numberStepLabel';
      label: 'label';
      hint: 'hint';
      name: 'name';
      disabled: 'disabled';
      readonly: 'readonly';
      required: 'required';
      autocomplete: 'autocomplete';
      error: 'error';
    };
    textAttributes: 'inputmode' | 'enterkeyhint' | 'aria-label' | 'aria-labelledby'
      | 'form' | 'autofocus';
    events: { input: Event; change: Event };
  };
  'progress-bar': {
    element: ProgressBar;
    properties: 'value' | 'max' | 'indeterminate' | 'label' | 'showValue'
      | 'valueText' | 'ariaLabel' | 'progressLabel';
    attributes: {
      value: 'value';
      max: 'max';
      indeterminate: 'indeterminate';
      label: 'label';
      'show-value': 'showValue';
      'value-text': 'valueText';
      'aria-label': 'ariaLabel';
      'progress-label': 'progressLabel';
    };
    textAttributes: 'aria-labelledby';
    events: object;
  };
  'radio-group': {
    element: RadioGroup;
    properties: 'orientation' | 'value' | 'options' | 'labelField' | 'valueField'
      | 'disabledField' | 'requiredLabel' | 'label' | 'hint' | 'type'
      | 'defaultValue' | 'name' | 'disabled' | 'readonly' | 'required'
      | 'autocomplete' | 'error' | 'readOnly';
    attributes: {
      orientation: 'orientation';
      value: 'value';
      options: 'options';
      'label-field': 'labelField';
      'value-field': 'valueField';
      'disabled-field': 'disabledField';
      'required-label': 'requiredLabel';
      label: 'label';
      hint: 'hint';
      name: 'name';
      disabled: 'disabled';
      readonly: 'readonly';
      required: 'required';
      autocomplete: 'autocomplete';
      error: 'error';
    };
    textAttributes: 'aria-label' | 'aria-labelledby' | 'form' | 'autofocus';
    events: { input: Event; change: Event };
  };
  'range-input': {
    element: RangeInput;
    properties: 'value' | 'min' | 'max' | 'step' | 'hideValue' | 'formatValue'
      | 'requiredLabel' | 'sliderRangeLabel' | 'valueAsNumber' | 'label'
      | 'hint' | 'type' | 'defaultValue' | 'name' | 'disabled' | 'readonly'
      | 'required' | 'autocomplete' | 'error' | 'readOnly';
    attributes: {
      value: 'value';
      min: 'min';
      max: 'max';
      step: 'step';
      'hide-value': 'hideValue';
      'required-label': 'requiredLabel';
      'slider-range-label': 'sliderRangeLabel';
      label: 'label';
      hint: 'hint';
      name: 'name';
      disabled: 'disabled';
      readonly: 'readonly';
      required: 'required';
      autocomplete: 'autocomplete';
      error: 'error';
    };
    textAttributes: 'aria-label' | 'aria-labelledby' | 'form' | 'autofocus';
    events: { input: Event; change: Event };
  };
  'select-input': {
    element: SelectInput;
    properties: 'multiple' | 'selectedIndex' | 'groupField' | 'placeholder'
      | 'clearable' | 'clearLabel' | 'emptyLabel' | 'value' | 'options'
      | 'labelField' | 'valueField' | 'disabledField' | 'requiredLabel'
      | 'label' | 'hint' | 'type' | 'defaultValue' | 'name' | 'disabled'
      | 'readonly' | 'required' | 'autocomplete' | 'error' | 'readOnly';
    attributes: {
      multiple: 'multiple';
      'group-field': 'groupField';
      placeholder: 'placeholder';
      clearable: 'clearable';
      'clear-label': 'clearLabel';
      'empty-label': 'emptyLabel';
      value: 'value';
      options: 'options';
      'label-field': 'labelField';
      'value-field': 'valueField';
      'disabled-field': 'disabledField';
      'required-label': 'requiredLabel';
      label: 'label';
      hint: 'hint';
      name: 'name';
      disabled: 'disabled';
      readonly: 'readonly';
      required: 'required';
      autocomplete: 'autocomplete';
      error: 'error';
    };
    textAttributes: 'aria-label' | 'aria-labelledby' | 'form' | 'autofocus';
    events: { input: Event; change: Event };
  };
  'switch-input': {
    element: SwitchInput;
    properties: 'checked' | 'value' | 'toggleRequiredLabel' | 'defaultChecked'
      | 'label' | 'hint' | 'type' | 'defaultValue' | 'name' | 'disabled'
      | 'readonly' | 'required' | 'autocomplete' | 'error' | 'readOnly';
    attributes: {
      checked: 'checked';
      value: 'value';
      'toggle-required-label': 'toggleRequiredLabel';
      label: 'label';
      hint: 'hint';
      name: 'name';
      disabled: 'disabled';
      readonly: 'readonly';
      required: 'required';
      autocomplete: 'autocomplete';
      error: 'error';
    };
    textAttributes: 'aria-label' | 'aria-labelledby' | 'form' | 'autofocus';
    events: { input: Event; change: Event };
  };
  'tab-group': {
    element: TabGroup;
    properties: 'label' | 'ariaLabel' | 'orientation' | 'activation' | 'value';
    attributes: {
      label: 'label';
      'aria-label': 'ariaLabel';
      orientation: 'orientation';
      activation: 'activation';
      value: 'value';
    };
    textAttributes: 'aria-labelledby';
    events: { input: Event; change: Event };
  };
  'tag-input': {
    element: TagInput;
    properties: 'value' | 'placeholder' | 'removeLabel' | 'addedLabel'
      | 'removedLabel' | 'duplicateLabel' | 'tagBlankLabel'
      | 'tagRequiredLabel' | 'label' | 'hint' | 'type' | 'defaultValue'
      | 'name' | 'disabled' | 'readonly' | 'required' | 'autocomplete'
      | 'error' | 'readOnly';
    attributes: {
      value: 'value';
      placeholder: 'placeholder';
      'remove-label': 'removeLabel';
      'added-label': 'addedLabel';
      'removed-label': 'removedLabel';
      'duplicate-label': 'duplicateLabel';
      'tag-blank-label': 'tagBlankLabel';
      'tag-required-label': 'tagRequiredLabel';
      label: 'label';
      hint: 'hint';
      name: 'name';
      disabled: 'disabled';
      readonly: 'readonly';
      required: 'required';
      autocomplete: 'autocomplete';
      error: 'error';
    };
    textAttributes: 'aria-label' | 'aria-labelledby' | 'form' | 'autofocus';
    events: {
      add: CustomEvent<{ name: string }>;
      remove: CustomEvent<{ name: string }>;
      input: Event;
      change: Event;
    };
  };
  'text-input': {
    element: TextInput;
    properties: 'value' | 'type' | 'multiline' | 'rows' | 'clearable' | 'clearLabel'
      | 'placeholder' | 'pattern' | 'minlength' | 'maxlength' | 'multiple'
      | 'minLength' | 'maxLength' | 'selectionStart' | 'selectionEnd'
      | 'selectionDirection' | 'label' | 'hint' | 'defaultValue' | 'name'
      | 'disabled' | 'readonly' | 'required' | 'autocomplete' | 'error'
      | 'readOnly';
    attributes: {
      value: 'value';
      type: 'type';
      multiline: 'multiline';
      rows: 'rows';
      clearable: 'clearable';
      'clear-label': 'clearLabel';
      placeholder: 'placeholder';
      pattern: 'pattern';
      minlength: 'minlength';
      maxlength: 'maxlength';
      multiple: 'multiple';
      label: 'label';
      hint: 'hint';
      name: 'name';
      disabled: 'disabled';
      readonly: 'readonly';
      required: 'required';
      autocomplete: 'autocomplete';
      error: 'error';
    };
    textAttributes: 'inputmode' | 'enterkeyhint' | 'autocapitalize' | 'autocorrect'
      | 'spellcheck' | 'aria-label' | 'aria-labelledby' | 'form' | 'autofocus';
    events: { input: Event; change: Event; select: Event };
  };
  'toast-stack': {
    element: ToastStack;
    properties: 'duration' | 'max' | 'placement' | 'notificationsLabel' | 'closeLabel'
      | 'successLabel' | 'infoLabel' | 'warningLabel' | 'dangerLabel';
    attributes: {
      duration: 'duration';
      max: 'max';
      placement: 'placement';
      'notifications-label': 'notificationsLabel';
      'close-label': 'closeLabel';
      'success-label': 'successLabel';
      'info-label': 'infoLabel';
      'warning-label': 'warningLabel';
      'danger-label': 'dangerLabel';
    };
    textAttributes: never;
    events: object;
  };
  'tool-tip': {
    element: ToolTip;
    properties: 'text' | 'content' | 'for' | 'placement' | 'delay' | 'open'
      | 'disabled';
    attributes: {
      text: 'text';
      content: 'content';
      for: 'for';
      placement: 'placement';
      delay: 'delay';
      open: 'open';
      disabled: 'disabled';
    };
    textAttributes: never;
    events: { open: Event; close: Event };
  };
}
