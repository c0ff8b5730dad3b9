import { useEffect, useLayoutEffect, useReducer, useRef, type RefObject } from 'react';
import type { KnockonElement } from '../../src/element/knockon-element.js';
import {
  assignChanged,
  assignDefaults,
  isControlled,
  restoreControlled,
  type Props,
} from './assign-properties.js';

// React 18 warns of a layout effect on the server.
const useCommit = typeof document === 'undefined' ? useEffect : useLayoutEffect;

/**
 * Keeps the element's properties in step with `props`, and returns a function to call when the user has changed the
 * element. That function asks for a render, which React batches with the state that the handlers have set. The
 * props of that render therefore show whether the edit was accepted. An accepted edit is never written back, so the
 * caret stays where it is.
 */
export function useProperties(
  ref: RefObject<KnockonElement | null>,
  props: Props,
  defaults: { value: unknown; checked: unknown },
): () => void {
  const [edits, edited] = useReducer((count: number) => count + 1, 0);
  const committed = useRef<{ props: Props; edits: number } | undefined>(undefined);
  const controlled = isControlled(props);

  useCommit(() => {
    const element = ref.current;
    if (!element) return;
    const last = committed.current;
    committed.current = { props, edits };
    assignChanged(element, props, last?.props ?? {});
    if (!last) assignDefaults(element, defaults.value, defaults.checked);
    if (edits !== last?.edits) restoreControlled(element, props);
  });

  useCommit(() => {
    const element = ref.current;
    if (!controlled || !element || !('form' in element)) return undefined;
    const root = element.getRootNode();
    const onReset = ({ target }: Event): void => {
      // The event fires before the form is reset, so wait for a task.
      if (target === element.form) setTimeout(edited, 0);
    };
    root.addEventListener('reset', onReset, true);
    return () => root.removeEventListener('reset', onReset, true);
  }, [controlled]);

  return () => {
    if (controlled) edited();
  };
}
