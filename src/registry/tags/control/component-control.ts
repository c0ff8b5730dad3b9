import type { PropertyValues } from 'lit';
import type { Params } from '../../../bindings/parsing/params.js';
import { knockonOptionsOf, type Declaration } from '../../../element/declaration.js';
import { FormControl, type FormValue, type Problem } from '../../../element/form-control.js';
import { enterInNativeFields, FIELD_TYPE } from '../../../element/form/implicit-submit.js';
import { mutationObserver } from '../../../element/hydration/mutation-observer.js';
import { onServer } from '../../../element/hydration/on-server.js';
import { arrayType } from '../../../element/prop-type.js';
import { property } from '../../../element/property.js';
import { detached } from '../../../signals/context.js';
import { createObservable } from '../../../signals/observable.js';
import { onDispose } from '../../../signals/scope.js';
import type { Observable } from '../../../signals/types.js';
import type { ComponentConfig } from '../../definition/config.js';
import { registrations } from '../../loading/registrations.js';
import { findMount } from '../mounts.js';
import { servedRootOf, viewRootOf } from '../view-root.js';
import { EarlyFocus } from './early-focus.js';
import { Edits } from './edits.js';
import { fromSaved, isMissing, toFormValue, toSaved } from './form-value.js';
import { followRules } from './own-rules.js';
import { ownValue } from './own-value.js';
import { quietenPage } from './page-calls.js';
import { createState, stateFromParams, type Shown } from './state.js';
import { findFocusTarget, focusedIn, labelView } from './view-parts.js';

/** The properties of every control, which `params` can set as it does a prop. */
const SETTABLE = ['name', 'disabled', 'readonly', 'required', 'autocomplete', 'error', 'requiredLabel'];

/** Joins a component's view model and view to `FormControl`. A subclass declares `value`. @internal */
export class ComponentControl extends FormControl {
  /** The params of a control's view model, which has its own `value`, and `control`. Run it in that one's scope. */
  static adaptParams(params: Params, element: Node, config: ComponentConfig): Params {
    return #edits in element
      ? element.#start(params, config)
      : { ...params, control: stateFromParams(params) };
  }

  /** The validation message while it is `required` and has no value. */
  @property({ type: String, default: 'Please make a choice.' }) accessor requiredLabel!: string;

  declare value: unknown;

  readonly #edits = new Edits(this, (type) => this.emit(type));
  readonly #earlyFocus = new EarlyFocus(this);
  readonly #shown = createObservable<Shown>({
    disabled: false,
    readonly: false,
    required: false,
    message: '',
  });
  readonly #viewWatch = mutationObserver(() => this.requestUpdate());
  /** What `params` last gave each of the control's own properties. */
  readonly #given = new Map<string, unknown>();
  /** The text that the page gave the attribute of `value`, which a reflected value writes over. */
  #defaultText: string | null = null;
  /** The message of a broken rule on the view model's `value`. */
  #ruleMessage = '';
  #requiredByRule = false;
  #requiredByModel = false;
  #isRunning = false;
  #isUpdating = false;

  constructor() {
    super();
    // The browser focuses a control for its label only if the control has a shadow root to pass focus into.
    this.addEventListener('click', (event) => {
      if (event.composedPath()[0] === this && !focusedIn(this)) this.focus();
    });
    // The browser is about to look for something to focus.
    this.addEventListener('invalid', () => {
      if (this.isConnected && !this.#isRunning) this.#holdFocus();
    });
  }

  /** The `value` attribute, which a form's reset goes back to. */
  get defaultValue(): string {
    return this.#defaultText ?? '';
  }

  set defaultValue(value: unknown) {
    // React assigns its `defaultValue` whatever the type.
    const text = typeof value === 'string' ? value : JSON.stringify(value);
    if (value == null) this.removeAttribute(this.#attribute);
    else this.setAttribute(this.#attribute, text);
  }

  /** A field outside a shadow root belongs to the form, and so is counted already. */
  get [FIELD_TYPE](): string {
    return this.shadowRoot?.querySelector('input')?.type ?? '';
  }

  /** Marks the control as required because a rule of its linked observable says so. */
  setModelRequired(required: boolean): void {
    this.#requiredByModel = required;
    this.requestUpdate();
  }

  override focus(options?: FocusOptions): void {
    super.focus(options);
    if (focusedIn(this) || !this.isConnected || this.isDisabled) return;
    this.#holdFocus(options);
    this.#earlyFocus.take(options);
  }

  override blur(): void {
    const focused = focusedIn(this);
    if (focused && focused !== this) focused.blur();
    else super.blur();
  }

  protected get formValue(): FormValue {
    return toFormValue(this.name, this.value);
  }

  protected override get savedAnswer(): unknown {
    const isSecret = (viewRootOf(this) ?? this).querySelector('input[type=password]');
    return isSecret ? undefined : toSaved(this.value);
  }

  protected override restoreAnswer(answer: unknown): void {
    this.value = fromSaved(answer);
  }

  protected get focusTarget(): HTMLElement | undefined {
    return findFocusTarget(this);
  }

  protected validate(): Problem | undefined {
    const valueMissing = this.required && isMissing(this.value, this.#declaration.default);
    const message = this.#ruleMessage || (valueMissing ? this.requiredLabel : '');
    if (!valueMissing && !message) return undefined;
    return { flags: { valueMissing, customError: !!this.#ruleMessage }, message };
  }

  protected override syncForm(): void {
    super.syncForm();
    if (!this.#isUpdating) this.#show(this.#shown.peek().message);
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (onServer(this)) this.#show(this.visibleError);
  }

  protected override update(changed: PropertyValues): void {
    this.#isUpdating = true;
    try {
      super.update(changed);
    } finally {
      this.#isUpdating = false;
    }
    this.#show(this.visibleError);
    const { required, message } = this.#shown.peek();
    if (this.#isRunning) labelView(this, required, message);
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await findMount(this)?.settled();
    // The view has rendered by now, and that calls for one more update, to label it.
    return super.getUpdateComplete();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    enterInNativeFields.connect(this);
    if (this.hasUpdated) return;
    // The browser may have called these while the element was waiting for its component to load.
    if (this.matches(':disabled')) this.formDisabledCallback(true);
    this.formAssociatedCallback();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    enterInNativeFields.disconnect(this);
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    if (name === this.#attribute && !this.#isUpdating) this.#defaultText = text;
    super.attributeChangedCallback(name, old, text);
  }

  override formResetCallback(): void {
    const text = this.#defaultText;
    const { attribute, reflect } = this.#declaration;
    this.#edits.reset();
    if (!attribute) this.value = undefined;
    else if (text === null) this.removeAttribute(this.#attribute);
    else if (text !== this.getAttribute(this.#attribute)) this.setAttribute(this.#attribute, text);
    if (attribute && attribute !== 'value') this.attributeChangedCallback(this.#attribute, null, text);
    super.formResetCallback();
    if (reflect) this.requestUpdate('value');
  }

  get #declaration(): Declaration {
    return knockonOptionsOf((this.constructor as typeof FormControl).getPropertyOptions('value'));
  }

  get #attribute(): string {
    const { attribute } = this.#declaration;
    return typeof attribute === 'string' ? attribute : 'value';
  }

  #show(message: string): void {
    detached(() => {
      const before = this.#shown.peek();
      const now: Shown = {
        disabled: this.isDisabled,
        readonly: !!this.readonly,
        required: this.required || this.#requiredByRule || this.#requiredByModel,
        message,
      };
      const keys = Object.keys(now) as (keyof Shown)[];
      if (keys.some((key) => now[key] !== before[key])) this.#edits.quietly(() => this.#shown(now));
    });
  }

  /** Gives focus a place to go until the view has rendered, and then passes it on. */
  #holdFocus(options?: FocusOptions): void {
    const config = registrations.get(this.localName) as ComponentConfig | undefined;
    const hasShadow = config?.shadow ?? (!!config?.style || typeof config?.template === 'function');
    const { shadowRootOptions } = this.constructor as typeof FormControl;
    this.#earlyFocus.prepare(hasShadow && !this.#isRunning ? shadowRootOptions : undefined);
    this.syncForm();
    void Promise.resolve(findMount(this)?.settled()).then(() => {
      if (this.#earlyFocus.release()) super.focus(options);
    });
  }

  #start(params: Params, config: ComponentConfig): Params {
    const edits = this.#edits;
    quietenPage(this, edits, config);
    for (const key of SETTABLE) {
      // A restart leaves a property as it has become.
      if (Object.hasOwn(params, key) && params[key] !== this.#given.get(key))
        Reflect.set(this, key, params[key]);
      this.#given.set(key, params[key]);
    }
    edits.reset();
    this.#watchView();

    const signal = this.signals.value as Observable;
    const isList = Array.isArray(signal.peek()) || this.#declaration.type?.test === arrayType.test;
    const value = ownValue(signal, isList, edits, () => this.isDisabled || this.readonly);
    followRules(value, {
      setModelError: (message) => {
        this.#ruleMessage = message;
        this.requestUpdate();
        this.syncForm();
      },
      setModelRequired: (required) => {
        this.#requiredByRule = required;
        this.requestUpdate();
      },
    });
    const control = createState(this.#shown, (given) => {
      if (this.isDisabled || this.readonly) return;
      edits.noteEdit(true);
      value(given);
      edits.flush();
    });
    this.syncForm();
    // The render that hydrates has to show the state that the server has shown.
    if (servedRootOf(this)) {
      detached(() => this.performUpdate());
      this.#show(this.visibleError);
    }
    return { ...params, value, control };
  }

  /** Follows the view until the present scope ends, since what it labels and focuses may come and go. */
  #watchView(): void {
    const root = viewRootOf(this);
    if (root) this.#edits.listenOn(root);
    this.#viewWatch.observe(root ?? this, { childList: true, subtree: true });
    this.#isRunning = true;
    this.requestUpdate();
    onDispose(() => {
      this.#isRunning = false;
      this.#viewWatch.disconnect();
    });
  }
}
