import { createElement, useRef, useSyncExternalStore } from 'react';
import type { FormButton } from '../../elements/loading-button/form-button.js';
import type { Extension } from './extension.js';
import { neverChanges } from './hydration.js';

/**
 * Lets a button's `formAction` be a function. React looks for that on the native button that submits the form, so it
 * renders one, which the element uses as its submitter.
 */
export const useFormAction: Extension = (props) => {
  const { formAction, type = 'submit' } = props;
  const button = useRef<HTMLButtonElement>(null);
  // In a server's HTML the native button would be a part of the form.
  const isHydrated = useSyncExternalStore(
    neverChanges,
    () => true,
    () => false,
  );
  const isFunction = typeof formAction === 'function';
  return {
    props: isFunction ? { ...props, type, formAction: undefined } : props,
    // React will remove the span, and so never misses the button that is taken out of it.
    child:
      isFunction &&
      isHydrated &&
      createElement('span', { hidden: true }, createElement('button', { ref: button, formAction })),
    committed(element): void {
      if (button.current?.parentElement?.parentElement === element) button.current.remove();
      (element as FormButton).submitter = button.current ?? undefined;
    },
  };
};
