import type { FormControl } from '../../src/element/form-control.js';
import { DEFERRED } from '../../src/element/hydration/server-root.js';
import type { KnockonElement } from '../../src/element/knockon-element.js';
import { assignChanged, controls, restoreControlled, writeChangedAttributes } from './assign-properties.js';
import { Default } from './default.js';
import { presentToLibraries } from './form-libraries.js';
import { release } from './hydration.js';
import type { Props } from './split-props.js';

/** What one render wants of the element. */
export interface Wanted {
  properties: Props;
  /** Those that are not left to React. */
  attributes: Props;
  defaults: { value: unknown; checked: unknown };
  /** How often the user has changed the element. */
  edits: number;
}

const DEFAULTED = ['value', 'checked'] as const;

/** Keeps one element in step with the renders of its wrapper. */
export class PropertyKeeper {
  readonly #element: KnockonElement;
  #defaults?: Record<'value' | 'checked', Default>;
  #last?: Wanted;

  constructor(element: KnockonElement) {
    this.#element = element;
  }

  commit(wanted: Wanted): void {
    const element = this.#element;
    const last = this.#last;
    const { autoFocus, ...properties } = wanted.properties;
    this.#last = { ...wanted, properties };

    writeChangedAttributes(element, wanted.attributes, last?.attributes ?? {});
    assignChanged(element, properties, last?.properties ?? {});
    this.#defaults ??= this.#makeDefaults();
    for (const name of DEFAULTED) {
      if (!controls(name, properties)) this.#defaults[name].value = wanted.defaults[name];
    }
    if (wanted.edits !== last?.edits) restoreControlled(element, properties);

    if (last) return;
    // In a server's page the attribute has had its turn, and the user may have moved on since.
    if (element.hasAttribute(DEFERRED)) release(element);
    else if (autoFocus) Reflect.set(element, 'autoFocus', true);
    else if (wanted.attributes.autofocus !== undefined) element.focus();
  }

  #makeDefaults(): Record<'value' | 'checked', Default> {
    const element = this.#element;
    const defaults = { value: new Default(element, 'value'), checked: new Default(element, 'checked') };
    if (!('modelProperty' in element)) return defaults;
    presentToLibraries(element, defaults);
    (element as FormControl).afterReset = (): void => {
      for (const name of DEFAULTED) defaults[name].restore();
      restoreControlled(element, this.#last?.properties ?? {});
    };
    return defaults;
  }
}
