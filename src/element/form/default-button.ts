import { builtIn } from '../built-in.js';
import { controlsOf } from './controls.js';

/** The button that Enter presses: the form's first submit button, image buttons included. */
export function defaultButtonOf(form: HTMLFormElement): HTMLElement | undefined {
  const root = builtIn(form, 'getRootNode')() as ParentNode;
  // A form's list of controls leaves image buttons out.
  const images = [...root.querySelectorAll<HTMLInputElement>('input[type=image]')];
  const image = images.find((each) => each.form === form);
  const button = controlsOf(form).find((control) => control.type === 'submit');
  if (!image || !button) return image ?? button;
  return image.compareDocumentPosition(button) & Node.DOCUMENT_POSITION_FOLLOWING ? image : button;
}
