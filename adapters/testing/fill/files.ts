import { fireChange, fireInput } from '../gestures.js';
import { expected, listOf } from './refusal.js';
import { removeItems } from './text.js';
import { isSimulated } from '../environment/simulated.js';

export async function fillFiles(
  control: HTMLElement,
  picker: HTMLInputElement,
  value: unknown,
): Promise<void> {
  const files = listOf(value);
  if (!files.every((file) => file instanceof File)) return expected('a File, or an array of them');
  if (files.length > 1 && !picker.multiple) expected('one file');
  await removeItems(control);
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  // jsdom takes only a list that it has made itself, and has no way to make one.
  if (isSimulated()) Object.defineProperty(picker, 'files', { value: transfer.files, configurable: true });
  else picker.files = transfer.files;
  fireInput(picker);
  fireChange(picker);
}
