// Generated from the manifest by `knockon generate`. Do not edit.
'use client';

import type { ReactElement } from 'react';
import { wrap, type WrapperProps } from '../runtime.js';
import { FileDrop as FileDropElement, type Rejection } from '../../../elements/file-drop/file-drop.js';

/** `<file-drop>`. A place to drop files or browse for them, which can upload each one. */
export const FileDrop = /* @__PURE__ */ wrap({
  tagName: 'file-drop',
  elementClass: FileDropElement,
  displayName: 'FileDrop',
  events: { onChange: 'input', onCommit: 'change', onReject: 'reject' },
}) as (
  props: WrapperProps<
    FileDropElement,
    'value' | 'accept' | 'multiple' | 'maxSize' | 'upload' | 'files'
      | 'fileDropLabel' | 'filesDropLabel' | 'fileRequiredLabel'
      | 'addedLabel' | 'removeLabel' | 'fileFolderLabel'
      | 'fileWrongTypeLabel' | 'fileTooLargeLabel' | 'fileTooManyLabel'
      | 'duplicateLabel' | 'uploadRunningLabel' | 'uploadDoneLabel'
      | 'uploadFailedLabel' | 'uploadCanceledLabel' | 'uploadCancelLabel'
      | 'retryLabel' | 'uploadWaitLabel' | 'uploadIncompleteLabel' | 'label'
      | 'hint' | 'type' | 'defaultValue' | 'name' | 'disabled' | 'readonly'
      | 'required' | 'autocomplete' | 'error' | 'readOnly',
    {
      onChange: Event;
      onInput: Event;
      onCommit: Event;
      onReject: CustomEvent<Rejection>;
    }
  >,
) => ReactElement;
