import { isObservable, isWritableObservable, peek } from '../../../signals/checks.js';
import type { AllBindings } from '../../core/handler.js';
import { WRITERS } from '../../parsing/parse-bindings.js';

type Writers = Partial<Record<string, (value: unknown) => void>>;

/** Writes to what a two-way binding stands for: an observable, or the plain property that its expression names. */
export function writeValueToProperty(
  property: unknown,
  allBindings: AllBindings,
  key: string,
  value: unknown,
  checkIfDifferent?: boolean,
): void {
  if (isWritableObservable(property)) {
    if (!checkIfDifferent || peek(property) !== value) property(value);
  } else if (!isObservable(property)) {
    allBindings.get<Writers>(WRITERS)?.[key]?.(value);
  }
}
