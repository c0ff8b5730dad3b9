// Generated from custom-elements.json by `npm run manifest`. Do not edit.

/** For the compiler: each tag's properties, its events, and what a plain `v-model` may stand for. */
export const TAGS: Record<string, [properties: string, events: string, models: string]> = {
  'checkbox-input': [
    'indeterminate checked value toggleRequiredLabel defaultChecked label hint type defaultValue name disabled readonly required autocomplete error readOnly',
    'input change',
    'checked',
  ],
  'combo-box': [
    'source debounce allowCustom loadingLabel retryLabel noMatchesLabel matchCountLabel sourceFailedLabel unmatchedLabel pendingLabel groupField placeholder clearable clearLabel emptyLabel value options labelField valueField disabledField requiredLabel label hint type defaultValue name disabled readonly required autocomplete error readOnly',
    'error input change',
    'value',
  ],
  'data-table': [
    'rows columns filter sortField sortDirection selection virtual loading locale label emptyLabel loadingLabel selectAllRowsLabel selectRowLabel selectionColumnLabel value',
    'sort input change',
    'value',
  ],
  'date-input': [
    'value min max dateYearLabel dateUnreadableLabel valueAsDate valueAsNumber label hint type defaultValue name disabled readonly required autocomplete error readOnly',
    'input change',
    'value',
  ],
  'drop-down': [
    'label items labelField valueField placement open disabled menuLabel',
    'select open close',
    'open',
  ],
  'file-drop': [
    'value accept multiple maxSize upload files fileDropLabel filesDropLabel fileRequiredLabel addedLabel removeLabel fileFolderLabel fileWrongTypeLabel fileTooLargeLabel fileTooManyLabel duplicateLabel uploadRunningLabel uploadDoneLabel uploadFailedLabel uploadCanceledLabel uploadCancelLabel retryLabel uploadWaitLabel uploadIncompleteLabel label hint type defaultValue name disabled readonly required autocomplete error readOnly',
    'reject change input',
    'value',
  ],
  'infinite-scroll': [
    'load items renderItem distance manual loadingLabel loadMoreLabel loadMoreFailedLabel retryLabel endLabel emptyLabel',
    'end error',
    '',
  ],
  'like-widget': [
    'value mode checked likes dislikes likeLabel dislikeLabel requiredLabel type name disabled readonly required autocomplete error readOnly',
    'input change',
    'value checked',
  ],
  'list-group': [
    'items labelField badgeField typeField renderItem selection virtual label emptyLabel optionsLabel successLabel infoLabel warningLabel dangerLabel value',
    'input change',
    'value',
  ],
  'loading-button': [
    'action loading loadingLabel disabled variant size type name value command commandForElement popoverTargetElement popoverTargetAction ariaLabel formAction formEnctype formMethod formNoValidate formTarget',
    'done fail',
    '',
  ],
  'masked-input': [
    'mask value unmasked placeholder maskIncompleteLabel maskMismatchLabel label hint type defaultValue name disabled readonly required autocomplete error readOnly',
    'input change',
    'value',
  ],
  'modal-dialog': ['open heading item closeLabel ariaLabel returnValue', 'cancel open close', 'open'],
  'number-input': [
    'value format currency precision min max step locale placeholder incrementLabel decrementLabel numberUnreadableLabel numberAmbiguousLabel numberCurrencyLabel numberDigitsLabel numberTooLowLabel numberTooHighLabel numberStepLabel valueAsNumber label hint type defaultValue name disabled readonly required autocomplete error readOnly',
    'input change',
    'value',
  ],
  'progress-bar': ['value max indeterminate label showValue valueText ariaLabel progressLabel', '', ''],
  'radio-group': [
    'orientation value options labelField valueField disabledField requiredLabel label hint type defaultValue name disabled readonly required autocomplete error readOnly',
    'input change',
    'value',
  ],
  'range-input': [
    'value min max step hideValue formatValue requiredLabel sliderRangeLabel valueAsNumber label hint type defaultValue name disabled readonly required autocomplete error readOnly',
    'input change',
    'value',
  ],
  'select-input': [
    'multiple selectedIndex groupField placeholder clearable clearLabel emptyLabel value options labelField valueField disabledField requiredLabel label hint type defaultValue name disabled readonly required autocomplete error readOnly',
    'input change',
    'value',
  ],
  'switch-input': [
    'checked value toggleRequiredLabel defaultChecked label hint type defaultValue name disabled readonly required autocomplete error readOnly',
    'input change',
    'checked',
  ],
  'tab-group': ['label ariaLabel orientation activation value', 'input change', 'value'],
  'tag-input': [
    'value placeholder removeLabel addedLabel removedLabel duplicateLabel tagBlankLabel tagRequiredLabel label hint type defaultValue name disabled readonly required autocomplete error readOnly',
    'add remove input change',
    'value',
  ],
  'text-input': [
    'value type multiline rows clearable clearLabel placeholder pattern minlength maxlength multiple minLength maxLength selectionStart selectionEnd selectionDirection label hint defaultValue name disabled readonly required autocomplete error readOnly',
    'select input change',
    'value',
  ],
  'toast-stack': [
    'duration max placement notificationsLabel closeLabel successLabel infoLabel warningLabel dangerLabel',
    '',
    '',
  ],
  'tool-tip': ['text content for placement delay open disabled', 'open close', 'open'],
};

/** The tags whose cells take scoped slots, each with the named slots that it has of its own. */
export const LISTS: Record<string, { hasColumns: boolean; slots: string[] }> = {
  'data-table': { hasColumns: true, slots: ['empty', 'loading'] },
  'infinite-scroll': { hasColumns: false, slots: ['loading', 'error', 'end', 'empty'] },
  'list-group': { hasColumns: false, slots: ['empty'] },
};
