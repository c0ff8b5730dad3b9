import { setGlobal } from '../patch.js';
import { controlsIn, controlState, hasCustomControls, isDisabled } from './control-state.js';

function nativeValues(control: HTMLElement, submitter: unknown): (string | File)[] {
  const { type, value, checked, files } = control as HTMLInputElement;
  if (control instanceof HTMLSelectElement)
    return [...control.options].filter((each) => each.selected && !each.disabled).map((each) => each.value);
  if (!/^(button|input|textarea)$/.test(control.localName)) return [];
  if (/^(button|reset|submit)$/.test(type)) return control === submitter ? [value] : [];
  if (/^(checkbox|radio)$/.test(type)) return checked ? [value] : [];
  if (type !== 'file') return [value];
  return files?.length ? [...files] : [new File([], '', { type: 'application/octet-stream' })];
}

function appendEntries(data: FormData, form: HTMLFormElement, submitter: unknown): void {
  for (const control of controlsIn(form)) {
    if (isDisabled(control)) continue;
    const name = control.getAttribute('name');
    const state = controlState(control);
    if (state?.value instanceof FormData) state.value.forEach((value, key) => data.append(key, value));
    else if (name && state && state.value !== null) data.append(name, state.value);
    else if (name && !state) for (const value of nativeValues(control, submitter)) data.append(name, value);
  }
  form.dispatchEvent(Object.assign(new Event('formdata', { bubbles: true }), { formData: data }));
}

export function installFormData(): void {
  // With a proxy, what the simulator itself makes is still an instance of the global.
  const withCustomControls = new Proxy(FormData, {
    construct(original, args: unknown[], subclass): FormData {
      const [form, submitter] = args;
      const isOurs = form instanceof HTMLFormElement && hasCustomControls(form);
      const data = Reflect.construct(original, isOurs ? [] : args, subclass) as FormData;
      if (isOurs) appendEntries(data, form, submitter);
      return data;
    },
  });
  setGlobal('FormData', withCustomControls);
}
