export interface GroupOptions {
  /** Looks into nested objects and arrays. */
  deep?: boolean;
  /** False gives a plain function, which searches the model on each call. */
  observable?: boolean;
  /** Follows rows and nested objects as they come and go. */
  live?: boolean;
}

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- `Configuration` is inferred from it
const defaults = () => ({
  registerExtenders: true,
  messagesOnModified: true,
  errorsAsTitle: true,
  errorsAsTitleOnModified: false,
  messageTemplate: null as string | null,
  insertMessages: true,
  parseInputAttributes: false,
  writeInputAttributes: false,
  decorateInputElement: false,
  decorateElementOnModified: true,
  errorClass: null as string | null,
  errorElementClass: 'validationElement',
  errorMessageClass: 'validationMessage',
  allowHtmlMessages: false,
  grouping: { deep: false, observable: true, live: false } as GroupOptions,
  validate: {} as { throttle?: number },
  html5Attributes: ['required', 'pattern', 'min', 'max', 'step'],
  html5InputTypes: ['email', 'number', 'date'],
});

export type Configuration = ReturnType<typeof defaults>;

/** `decorateElement` is the older name of `decorateInputElement`. */
export type ValidationOptions = Partial<Configuration> & { decorateElement?: boolean };

export const configuration: Configuration & { reset(): void } = { ...defaults(), reset };

/** `base` with `options` laid over it. */
export function withOptions(base: Configuration, options?: ValidationOptions | null): Configuration {
  const { errorClass, decorateElement, grouping } = options ?? {};
  return {
    ...base,
    ...(errorClass && { errorElementClass: errorClass, errorMessageClass: errorClass }),
    ...(decorateElement && { decorateInputElement: true }),
    ...options,
    grouping: { ...base.grouping, ...grouping },
  };
}

export function reset(): void {
  Object.assign(configuration, defaults());
}

/** The options in `current` that do not have their default value. */
export function changedOptions(current: Configuration): ValidationOptions {
  const initial: Record<string, unknown> = defaults();
  const isChanged = ([name, value]: [string, unknown]): boolean =>
    JSON.stringify(value) !== JSON.stringify(initial[name]);
  return Object.fromEntries(Object.entries(current).filter(isChanged));
}
