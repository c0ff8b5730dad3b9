import { unwrap } from '../../signals/checks.js';
import { stringifyJson } from './json.js';

type Field = HTMLInputElement | HTMLTextAreaElement;

export interface PostJsonOptions {
  /** More fields, which are sent as they are and not as JSON. */
  params?: object;
  /** The fields to take over from the form. */
  includeFields?: (string | RegExp)[];
  /** Called in place of `form.submit()`. */
  submitter?: (form: HTMLFormElement) => void;
}

/** The fields that `postJson` takes over from a form by default: the tokens against forged requests. */
export const fieldsIncludedWithJsonPost = ['authenticity_token', /^__RequestVerificationToken(_.*)?$/];

/** The inputs and text areas whose name matches. Knockout lists them last first. */
export function getFormFields(form: ParentNode, name: string | RegExp): Field[] {
  return [...form.querySelectorAll('input'), ...form.querySelectorAll('textarea')]
    .filter((field) => (typeof name === 'string' ? field.name === name : name.test(field.name)))
    .reverse();
}

/** It goes by the name of the class, because each window has its own, and a field may hide any property. */
function isForm(target: unknown): target is HTMLFormElement {
  return Object.prototype.toString.call(target) === '[object HTMLFormElement]';
}

/** Submits a form with a field of JSON for each property of `data`, to a URL or to the action of a form. */
export function postJson(
  this: { fieldsIncludedWithJsonPost?: (string | RegExp)[] } | undefined,
  target: string | HTMLFormElement,
  data: object,
  options?: PostJsonOptions | null,
): void {
  const params: Record<string, unknown> = { ...options?.params };
  const form = Object.assign(document.createElement('form'), { method: 'post' });
  form.style.display = 'none';
  if (isForm(target)) {
    // A field named "action" hides the property.
    form.action = Reflect.get(HTMLFormElement.prototype, 'action', target);
    const names = options?.includeFields ?? this?.fieldsIncludedWithJsonPost ?? fieldsIncludedWithJsonPost;
    for (const name of [...names].reverse())
      for (const field of getFormFields(target, name).reverse()) params[field.name] = field.value;
  } else form.action = target;

  const json = Object.entries(unwrap(data) ?? {}).map(([name, value]) => [name, stringifyJson(value)]);
  const fields = [...json, ...Object.entries(params)].map(([name, value]) =>
    Object.assign(document.createElement('input'), { type: 'hidden', name, value }),
  );
  form.append(...fields);
  document.body.append(form);
  // A field may hide any of the form's methods too, so from here on they are taken from the prototype.
  if (options?.submitter) options.submitter(form);
  else HTMLFormElement.prototype.submit.call(form);
  setTimeout(() => Element.prototype.remove.call(form), 0);
}
