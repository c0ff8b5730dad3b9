// Generated from custom-elements.json by `npm run manifest`. Do not edit.
'use client';

import type { ReactElement } from 'react';
import { ModalDialog as ModalDialogElement } from '../../../elements/modal-dialog/modal-dialog.js';
import type { WrapperProps } from '../props.js';
import { wrap } from '../wrap.js';

/** `<modal-dialog>`. A modal dialog, built on the native `<dialog>`. */
export const ModalDialog = /* @__PURE__ */ wrap({
  tagName: 'modal-dialog',
  elementClass: ModalDialogElement,
  displayName: 'ModalDialog',
  events: { onCancel: 'cancel', onOpen: 'open', onClose: 'close' },
}) as (
  props: WrapperProps<
    ModalDialogElement,
    'open' | 'heading' | 'item' | 'closeLabel' | 'ariaLabel' | 'returnValue',
    { onCancel: Event; onOpen: Event; onClose: CustomEvent<unknown> }
  >,
) => ReactElement;
