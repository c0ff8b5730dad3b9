// The same observables for a server and for the frame that hydrates its page.
import '../../src/entries/validation.js';
import { observable } from '../../src/signals/index.js';

export function linkedModels() {
  const refused: any = observable('Jo').extend({ minLength: { params: 3, message: 'Too short.' } });
  refused.isModified(true);
  return {
    text: observable('Pear'),
    number: observable(12),
    needed: observable('').extend({ required: true }),
    refused,
  };
}
