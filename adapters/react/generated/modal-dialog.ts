// Generated from the manifest by `knockon generate`. Do not edit.
'use client';

import type { ReactElement } from 'react';
import { wrap, type WrapperProps } from '../runtime.js';
import { ModalDialog as ModalDialogElement } from '../../../elements/modal-dialog/modal-dialog.js';

/** `<modal-dialog>`. A modal dialog, built on the native `<dialog>`. */
export const ModalDialog = /* @__PURE__ */ wrap({
  tagName: 'modal-dialog',
  elementClass: ModalDialogElement,
  displayName: 'ModalDialog',
  events: { onOpen: 'open', onClose: 'close', onCancel: 'cancel' },
}) as (
  props: WrapperProps<
    ModalDialogElement,
    'open' | 'heading' | 'item' | 'closeLabel' | 'ariaLabel'
      | 'returnValue',
    { onOpen: Event; onClose: CustomEvent<unknown>; onCancel: Event }
  >,
) => ReactElement;
