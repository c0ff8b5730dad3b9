// Generated from custom-elements.json by `npm run manifest`. Do not edit.
'use client';

import type { ReactElement } from 'react';
import { FileDrop as FileDropElement, type Rejection } from '../../../elements/file-drop/file-drop.js';
import type { WrapperProps } from '../props.js';
import { wrap } from '../wrap.js';

/** `<file-drop>`. A place to drop files or browse for them, which can upload each one. */
export const FileDrop = /* @__PURE__ */ wrap({
  tagName: 'file-drop',
  elementClass: FileDropElement,
  displayName: 'FileDrop',
  events: { onReject: 'reject', onCommit: 'change', onChange: 'input' },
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
