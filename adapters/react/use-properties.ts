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
 * Keeps the element's properties in step with `props`. Returns the function to call when the user has changed
 * the element. It asks for a render, which React batches with whatever the handlers have set, so the props of
 * that render are their verdict: an accepted edit is never written back, and the caret stays.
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
      // The event comes before the reset.
      if (target === element.form) setTimeout(edited);
    };
    root.addEventListener('reset', onReset, true);
    return () => root.removeEventListener('reset', onReset, true);
  }, [controlled]);

  return () => {
    if (controlled) edited();
  };
}
