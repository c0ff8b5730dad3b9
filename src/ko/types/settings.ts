import type { Options as CoreOptions } from '../../signals/options.js';

// The flags are `any`, so that each reads as a boolean and can yet be left out of an object that replaces `options`.
export interface Options extends CoreOptions {
  createChildContextWithAs?: any;
  foreachHidesDestroyed?: any;
  useOnlyNativeEvents?: any;
}

export declare let options: Options;

/** Hears of errors that are thrown where no caller can catch them. The same as `options.onError`. */
export declare function onError(error: any): void;

/** The version of Knockout that this stands in for, which is what plugins check. */
export declare let version: string;

export declare namespace tasks {
  let scheduler: (run: () => any) => void;
  function schedule(task: () => any): number;
  function cancel(handle: number): void;
  function runEarly(): void;
  function resetForTesting(): number;
}
