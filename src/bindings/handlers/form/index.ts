import { checkedValue } from './checked-value.js';
import { checked } from './checked.js';
import { disable, enable } from './enable.js';
import { hasFocus } from './has-focus.js';
import { options } from './options.js';
import { selectedOptions } from './selected-options.js';
import { textInput, textinput } from './text-input.js';
import { uniqueName } from './unique-name.js';
import { value } from './value.js';

export const formHandlers = {
  checked,
  checkedValue,
  disable,
  enable,
  hasFocus,
  hasfocus: hasFocus,
  options,
  selectedOptions,
  textInput,
  textinput,
  uniqueName,
  value,
};
